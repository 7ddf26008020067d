import { inject, Injectable, signal } from '@angular/core';
import { asyncState, derivedState, type OnInit, Sharing } from 'ngx-view-model';
import { type Product, ShopApi } from '../shop-api';

@Injectable()
export class CatalogueVm implements OnInit {
  /** The search and the favourites are still there after a look at a product. */
  static readonly sharing = Sharing.singleton({ keepAliveMs: 300_000 });
  private readonly api = inject(ShopApi);
  readonly query = signal('');
  readonly liked = signal<readonly string[]>([]);
  readonly products = asyncState<Product[]>();
  readonly favourites = derivedState(this.products, (products) =>
    products.filter(({ id }) => this.liked().includes(id)),
  );

  onInit(): void {
    this.search('', 0);
  }

  /** The latest load wins, so a slow answer never overwrites a newer one. */
  search(query: string, debounceMs = 250): void {
    this.query.set(query);
    void this.products.load(() => this.api.search(query.trim()), { debounceMs });
  }

  toggleLike(id: string): void {
    this.liked.update((ids) => (ids.includes(id) ? ids.filter((it) => it !== id) : [...ids, id]));
  }
}
