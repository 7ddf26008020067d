import { ChangeDetectionStrategy, Component } from '@angular/core';
import { storedSignal } from 'ngx-view-model/storage';

/** Makes its stored signal inside a `@for`, in the middle of a render. */
@Component({
  selector: 'app-badge',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<ng-content />
    @if (theme() === 'light') {
      <small>light</small>
    } @else {
      <em>dark</em>
    }`,
})
export class Badge {
  protected readonly theme = storedSignal('theme', 'light');
}
