import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { eventsOf, injectViewModel, listen } from 'ngx-view-model';
import { VmInspector } from 'ngx-view-model/devtools';
import { BackendControls } from './backend/backend-controls';
import { CartVm } from './cart/cart-vm';
import { QuickView } from './product/quick-view';

const TOAST_MS = 3000;

@Component({
  selector: 'app-root',
  imports: [BackendControls, QuickView, RouterLink, RouterOutlet, VmInspector],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="row">
      <a routerLink="/">Corner Shop</a>
      <a routerLink="/cart">Cart ({{ cart().items().length }})</a>
    </header>
    <div class="columns">
      <main><router-outlet /></main>
      <app-quick-view />
    </div>
    <footer><app-backend-controls /></footer>
    <div class="toast" role="status">{{ toast() }}</div>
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
  protected readonly toast = signal('');

  constructor() {
    let timer: ReturnType<typeof setTimeout> | undefined;
    listen(
      eventsOf(() => this.cart().toasts),
      (text) => {
        this.toast.set(text);
        clearTimeout(timer);
        timer = setTimeout(() => this.toast.set(''), TOAST_MS);
      },
    );
  }
}
