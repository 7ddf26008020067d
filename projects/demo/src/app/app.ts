import { ChangeDetectionStrategy, Component, inject, ViewContainerRef } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { activityOf, injectViewModel } from 'ngx-view-model';
import { BackendControls } from './backend/backend-controls';
import { CartVm } from './cart/cart-vm';
import { QuickView } from './product/quick-view';
import { ShopHeader } from './shop-header';
import { Toast } from './toast';

@Component({
  selector: 'app-root',
  imports: [BackendControls, QuickView, RouterLink, RouterOutlet, ShopHeader, Toast],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnOfLoss($event)' },
  template: `
    <app-shop-header [cartCount]="cart().items().length" />
    <div class="columns">
      <main><router-outlet /></main>
      <app-quick-view />
    </div>
    <footer>
      <app-backend-controls />
      <span class="links">
        <a routerLink="/profile">Your details</a>
        <a routerLink="/built-in-views">Built-in views</a>
      </span>
    </footer>
    <app-toast />
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      min-height: 100dvh;
    }
    .columns {
      display: flex;
      flex: 1;
      align-items: start;
      gap: 32px;
      padding: clamp(24px, 3vw, 40px) var(--page-inset) 64px;
    }
    main {
      flex: 1;
      min-width: 0;
    }
    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      justify-content: space-between;
      gap: 12px 32px;
      padding: 24px var(--page-inset) 56px;
      background: var(--sunken);
      font-size: 0.875rem;
    }
    .links {
      display: flex;
      gap: 24px;
    }
  `,
})
export class App {
  protected readonly cart = injectViewModel(CartVm);
  private readonly activity = activityOf();

  constructor() {
    // A production build drops this branch, and the inspector with it.
    if (ngDevMode) {
      const container = inject(ViewContainerRef);
      void import('ngx-view-model/devtools').then(({ VmInspector }) =>
        container.createComponent(VmInspector),
      );
    }
  }

  /** Closing the tab would abort a save, and lose what has not been saved. */
  protected warnOfLoss(event: Event): void {
    if (this.activity.isRunning() || this.activity.isDirty()) event.preventDefault();
  }
}
