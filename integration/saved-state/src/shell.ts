import { ChangeDetectionStrategy, Component, inject, PendingTasks } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { storedSignal } from 'ngx-view-model/storage';
import { controls } from './controls';
import { keepScrollPosition } from './keep-scroll-position';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Fixed, so that a click scrolls nothing into view.
  styles: 'nav { position: fixed; top: 0; right: 0 }',
  template: `<nav>
      <a routerLink="/">Plain</a>
      <a routerLink="/list" [state]="{ mine: 'from the link' }">List</a>
      <a routerLink="/lazy">Lazy</a>
      <output id="theme">{{ theme() }}</output>
    </nav>
    <router-outlet />`,
})
export class Shell {
  protected readonly theme = storedSignal('theme', 'light');

  constructor() {
    if (controls.keepsScroll) keepScrollPosition();
    if (controls.request) void controls.request.then(inject(PendingTasks).add());
  }
}
