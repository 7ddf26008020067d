import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ViewModelRegistry } from 'ngx-view-model';
import { injectQuickViewId } from '../product/quick-view';
import { type Account, ACCOUNTS, CurrentAccount } from './current-account';

@Component({
  selector: 'app-account-switch',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label
      >Account
      <select [ngModel]="account.name()" (ngModelChange)="switchTo($event)">
        @for (name of accounts; track name) {
          <option [value]="name">{{ name }}</option>
        }
      </select></label
    >
  `,
})
export class AccountSwitch {
  private readonly registry = inject(ViewModelRegistry);
  private readonly quickViewId = injectQuickViewId();
  protected readonly account = inject(CurrentAccount);
  protected readonly accounts = ACCOUNTS;

  protected switchTo(name: Account): void {
    this.account.name.set(name);
    // Eviction leaves a shared signal as it is.
    this.quickViewId.set(null);
    // Kept instances end too. Only those on screen are built again, and load for the new account.
    this.registry.evictAll();
  }
}
