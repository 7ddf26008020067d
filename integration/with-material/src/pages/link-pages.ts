import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

const HERE = `<a routerLink=".">{{ shelf.name }}</a>`;
const AWAY = `<a routerLink="/saved">{{ shelf.favourite }}</a>`;

const AROUND_LINKS = `
  <ul>
    <li routerLinkActive="active">${wrapped('shelf', HERE)}</li>
    <li routerLinkActive="active">${wrapped('shelf', AWAY)}</li>
  </ul>`;

/** The links and their `routerLinkActive` arrive with the data. */
@Component({
  selector: 'app-nav-page',
  imports: [RouterLink, RouterLinkActive, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped(
    'shelf',
    `<ul>
      <li routerLinkActive="active">${HERE}</li>
      <li routerLinkActive="active">${AWAY}</li>
    </ul>`,
  ),
})
export class NavPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}

/** `routerLinkActive` is there first, and its content query has to find the link. */
@Component({
  selector: 'app-links-page',
  imports: [RouterLink, RouterLinkActive, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: AROUND_LINKS,
})
export class LinksPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}
