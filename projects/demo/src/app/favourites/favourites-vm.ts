import { inject, Injectable } from '@angular/core';
import { command, eventStream, optimistic, query, Sharing } from 'ngx-view-model';
import { type Product, ShopApi } from '../shop-api';

@Injectable()
export class FavouritesVm {
  static readonly sharing = Sharing.aliveForever();
  private readonly api = inject(ShopApi);
  readonly products = query({ loader: () => this.api.favourites() });
  readonly toasts = eventStream<string>();

  /** Shows at once. A failure takes back this change alone, whatever else is being saved. */
  readonly toggle = command(
    async (product: Product) => {
      const { id, name } = product;
      const likes = !this.has(id);
      try {
        await optimistic(
          this.products,
          (all) => {
            const others = all.filter((other) => other.id !== id);
            return likes ? [...others, product] : others;
          },
          () => (likes ? this.api.addFavourite(id) : this.api.removeFavourite(id)),
          // A like and the unlike after it must reach the server in that order.
          { queue: id },
        );
      } catch (error) {
        this.toasts.emit(`Could not ${likes ? 'add' : 'remove'} ${name} as a favourite.`);
        throw error;
      }
    },
    { concurrency: 'merge', whenDisposed: 'finish' },
  );

  has(id: string): boolean {
    return this.products.value()?.some((product) => product.id === id) ?? false;
  }
}
