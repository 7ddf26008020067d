import { ChangeDetectionStrategy, Component, inject, linkedSignal } from '@angular/core';
import { eventsOf, injectExistingViewModel, injectViewModel, listen } from 'ngx-view-model';
import { CurrentAccount } from './account/current-account';
import { CartVm } from './cart/cart-vm';
import { FavouritesVm } from './favourites/favourites-vm';

const TOAST_MS = 3000;

@Component({
  selector: 'app-toast',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="toast" role="status">{{ text() }}</div>`,
  styles: `
    .toast {
      position: fixed;
      inset: auto 16px 56px;
      z-index: 2;
      width: fit-content;
      margin-inline: auto;
      padding: 12px 20px;
      border-radius: 12px;
      background: var(--ink);
      color: white;
      box-shadow: var(--shadow);
      pointer-events: none;
    }
    /* Stays in the page, since a screen reader announces changes only to a region that it knows. */
    .toast:empty {
      padding: 0;
    }
  `,
})
export class Toast {
  private readonly cart = injectViewModel(CartVm);
  /** Building it here would load the favourites on pages that do not show them. */
  private readonly favourites = injectExistingViewModel(FavouritesVm, { optional: true });
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A switch of account clears it. */
  protected readonly text = linkedSignal({
    source: inject(CurrentAccount).name,
    computation: () => '',
  });

  constructor() {
    listen(
      eventsOf(() => this.cart().toasts),
      (text) => this.show(text),
    );
    listen(
      eventsOf(() => this.favourites()?.toasts),
      (text) => this.show(text),
    );
  }

  private show(text: string): void {
    this.text.set(text);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.text.set(''), TOAST_MS);
  }
}
