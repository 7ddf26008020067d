import { computed, inject, Injectable } from '@angular/core';
import { command, eventStream, Sharing } from 'ngx-view-model';
import { storedSignal } from 'ngx-view-model/storage';
import { tap } from 'rxjs';
import { type Product, ShopApi } from '../shop-api';

@Injectable()
export class CartVm {
  static readonly sharing = Sharing.aliveForever();
  private readonly api = inject(ShopApi);
  private readonly stored = storedSignal<readonly Product[]>('cart', []);
  readonly items = this.stored.asReadonly();
  readonly total = computed(() => this.items().reduce((sum, { price }) => sum + price, 0));
  readonly toasts = eventStream<string>();

  /** A double click orders once, and an order on its way is never aborted. */
  readonly checkout = command(
    () => {
      const ids = this.items().map(({ id }) => id);
      const onOrdered = (order: number): void => {
        // What was added while the order was on its way stays in the cart.
        this.stored.update((items) => items.slice(ids.length));
        // The visitor may be on another page by now.
        this.toasts.emit(`Order ${order} is placed`);
      };
      return this.api
        .order(ids)
        .pipe(
          tap({ next: onOrdered, error: () => this.toasts.emit('The order did not go through.') }),
        );
    },
    { whenDisposed: 'finish' },
  );

  add(product: Product): void {
    this.stored.update((items) => [...items, product]);
    this.toasts.emit(`Added ${product.name}`);
  }
}
