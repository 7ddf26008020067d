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

  /** A second call while one runs is dropped, so a double click orders once. */
  readonly checkout = command(() => {
    const ids = this.items().map(({ id }) => id);
    // What was added while the order was on its way stays in the cart.
    const removeOrdered = (): void => this.patchState({ items: this.items().slice(ids.length) });
    return this.api.order(ids).pipe(tap(removeOrdered));
  });

  constructor() {
    super({ items: [] });
  }

  add(product: Product): void {
    this.patchState(({ items }) => ({ items: [...items, product] }));
    this.toasts.emit(`Added ${product.name}`);
  }
}
