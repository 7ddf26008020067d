import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

const TABS = `
  @for (book of shelf.books; track book.title) {
    <mat-tab [label]="book.title">Published in {{ book.year }}</mat-tab>
  }`;

const AROUND_TABS = `<mat-tab-group>${wrapped('shelf', TABS)}</mat-tab-group>`;

/** The whole group arrives with the data. */
@Component({
  selector: 'app-tab-group-page',
  imports: [MatTabsModule, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped('shelf', `<mat-tab-group>${TABS}</mat-tab-group>`),
})
export class TabGroupPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}

/** The group is there first, and its content query has to find the tabs. */
@Component({
  selector: 'app-tabs-page',
  imports: [MatTabsModule, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: AROUND_TABS,
})
export class TabsPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}
