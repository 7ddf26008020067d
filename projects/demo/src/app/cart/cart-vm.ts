import { inject, Injectable } from '@angular/core';
import { command, eventStream, Sharing, StateViewModel } from 'ngx-view-model';
import { tap } from 'rxjs';
import { type Product, ShopApi } from '../shop-api';

@Injectable()
export class CartVm extends StateViewModel<{ readonly items: readonly Product[] }> {
  static readonly sharing = Sharing.aliveForever();
  private readonly api = inject(ShopApi);
  readonly items = this.select((state) => state.items);
  readonly total = this.select(({ items }) => items.reduce((sum, { price }) => sum + price, 0));
  readonly toasts = eventStream<string>();

  /** A double click orders once, and an order on its way is never aborted. */
  readonly checkout = command(
    () => {
      const ids = this.items().map(({ id }) => id);
      const onOrdered = (order: number): void => {
        // What was added while the order was on its way stays in the cart.
        this.patchState({ items: this.items().slice(ids.length) });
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

  constructor() {
    super({ items: [] });
  }

  add(product: Product): void {
    this.patchState(({ items }) => ({ items: [...items, product] }));
    this.toasts.emit(`Added ${product.name}`);
  }
}
