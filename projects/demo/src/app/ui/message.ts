import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon, type IconName } from './icon';

/** Fills the place of content that is not there, and says why. */
@Component({
  selector: 'app-message',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: ` <app-icon [name]="icon()" /><ng-content /> `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      align-items: center;
      gap: 8px;
      padding: clamp(28px, 5vw, 56px) 20px;
      text-align: center;
      text-wrap: balance;
      overflow-wrap: anywhere;
    }
    app-icon {
      margin-bottom: 10px;
      padding: 20px;
      border-radius: 50%;
      background: var(--brand-tint);
      color: var(--brand);
      font-size: 1.75rem;
    }
    :host(.danger) app-icon {
      background: var(--danger-tint);
      color: var(--danger);
    }
  `,
})
export class Message {
  readonly icon = input.required<IconName>();
}
