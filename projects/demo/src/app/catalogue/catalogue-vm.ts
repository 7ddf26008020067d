import { computed, effect, inject, Injectable } from '@angular/core';
import { pagedQuery, Sharing } from 'ngx-view-model';
import { historySignal, urlSignal } from 'ngx-view-model/router';
import { PRODUCT } from '../product/product-entity';
import { type Filter, ShopApi, type Sort, SORTS } from '../shop-api';

@Injectable()
export class CatalogueVm {
  /** Coming back from a product finds the loaded pages, and sends no request. */
  static readonly sharing = Sharing.singleton({ keepAliveMs: 300_000 });
  private readonly api = inject(ShopApi);
  private readonly search = urlSignal('q', '');
  private readonly sort = urlSignal<Sort>('sort', 'featured', {
    parse: (text) => SORTS.find((sort) => sort === text),
  });
  /** How many products this history entry has shown. The products themselves are fetched again. */
  private readonly savedCount = historySignal('product-count', 0);
  readonly filter = computed<Filter>(() => ({ search: this.search(), sort: this.sort() }));

  readonly products = pagedQuery({
    first: 1,
    params: () => ({ search: this.search().trim(), sort: this.sort() }),
    loader: (page, filter) => this.api.search(filter, page),
    items: (page) => page.products,
    next: (page) => page.nextPage,
    contains: (products) => [PRODUCT.in(products)],
    debounceMs: 250,
    staleMs: 60_000,
  });

  private readonly count = computed(() => this.products.value()?.length ?? 0);
  /** A page that fails ends the catching up, until the visitor asks for more. */
  private readonly isBehind = computed(
    () =>
      this.count() < this.savedCount() &&
      this.products.hasMore() &&
      this.products.loadMore.status() !== 'error',
  );
  /** The list is as long as it will get by itself. */
  readonly isSettled = computed(() => this.products.status() !== 'loading' && !this.isBehind());

  constructor() {
    effect(() => {
      if (this.products.status() !== 'success' || this.products.loadMore.isRunning()) return;
      if (this.isBehind()) void this.products.loadMore();
      else if (this.count() > this.savedCount()) this.savedCount.set(this.count());
    });
  }

  setFilter(change: Partial<Filter>): void {
    const { search, sort } = { ...this.filter(), ...change };
    this.search.set(search);
    this.sort.set(sort);
    // The history entry stays the same, but its list starts again from the first page.
    this.savedCount.set(0);
  }
}
