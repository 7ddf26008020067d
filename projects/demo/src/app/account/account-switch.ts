import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { AccountSwitcher } from './account-switcher';
import { ACCOUNTS, CurrentAccount } from './current-account';

@Component({
  selector: 'app-account-switch',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label
      ><span class="visually-hidden">Account</span>
      <select [ngModel]="account.name()" (ngModelChange)="switcher.switchTo($event)">
        @for (name of accounts; track name) {
          <option [value]="name">{{ name }}</option>
        }
      </select></label
    >
  `,
  styles: `
    select {
      border-color: var(--line);
      font-size: 0.875rem;
    }
  `,
})
export class AccountSwitch {
  protected readonly switcher = inject(AccountSwitcher);
  protected readonly account = inject(CurrentAccount);
  protected readonly accounts = ACCOUNTS;
}
