import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { injectViewModel } from 'ngx-view-model';
import { VmInspector } from 'ngx-view-model/devtools';
import { AccountSwitch } from './account/account-switch';
import { BackendControls } from './backend/backend-controls';
import { CartVm } from './cart/cart-vm';
import { QuickView } from './product/quick-view';
import { Toast } from './toast';

@Component({
  selector: 'app-root',
  imports: [
    AccountSwitch,
    BackendControls,
    QuickView,
    RouterLink,
    RouterOutlet,
    Toast,
    VmInspector,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="row">
      <a routerLink="/">Corner Shop</a>
      <app-account-switch />
      <a routerLink="/cart">Cart ({{ cart().items().length }})</a>
    </header>
    <div class="columns">
      <main><router-outlet /></main>
      <app-quick-view />
    </div>
    <footer><app-backend-controls /></footer>
    <app-toast />
    <vm-inspector />
  `,
  styles: `
    app-quick-view {
      display: contents;
    }
  `,
})
export class App {
  protected readonly cart = injectViewModel(CartVm);
}
