import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { KeepFocus } from '../ui/keep-focus';

/** One line for a failed part of a page, where `ErrorPanel` would be too loud. */
@Component({
  selector: 'app-retry-notice',
  imports: [KeepFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'alert', class: 'notice' },
  template: `
    <span><ng-content /></span>
    <button type="button" appKeepFocus (click)="retry.emit()">Retry</button>
  `,
})
export class RetryNotice {
  readonly retry = output();
}
