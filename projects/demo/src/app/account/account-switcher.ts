import { effect, inject, Injectable, Injector, untracked } from '@angular/core';
import { ViewModelRegistry } from 'ngx-view-model';
import { clearStoredSignals } from 'ngx-view-model/storage';
import { CatalogueVm } from '../catalogue/catalogue-vm';
import { injectQuickViewId } from '../product/quick-view';
import { type Account, CurrentAccount } from './current-account';

/** Drops what an account leaves behind, whether it was left in this tab or in another. */
@Injectable({ providedIn: 'root' })
export class AccountSwitcher {
  private readonly injector = inject(Injector);
  private readonly registry = inject(ViewModelRegistry);
  private readonly account = inject(CurrentAccount);
  private readonly quickViewId = injectQuickViewId();
  /** The account that this tab's view models were built for. */
  private shown = this.account.name();

  constructor() {
    effect(() => {
      const name = this.account.name();
      if (name === this.shown) return;
      // Another tab has switched and cleared what the tabs share. What is there now is the new account's.
      untracked(() => this.startOver(name, ['account', 'cart', 'review-draft']));
    });
  }

  switchTo(name: Account): void {
    this.startOver(name, ['account']);
    this.account.name.set(name);
  }

  private startOver(name: Account, except: readonly string[]): void {
    this.shown = name;
    // Eviction leaves shared signals and the URL as they are.
    this.quickViewId.set(null);
    for (const catalogue of this.registry.find(CatalogueVm)) {
      catalogue.setFilter({ search: '', sort: 'featured' });
    }
    // Kept instances end too. Only those on screen are built again, and load for the new account.
    // A like that is waiting its turn would go out under the new account's name, so it is dropped.
    this.registry.evictAll({ dropQueued: true });
    // After the eviction, so that an order or a review still on its way cannot write to the storage.
    clearStoredSignals({ except, injector: this.injector });
  }
}
