import { inject, Injectable, signal } from '@angular/core';
import { pagedQuery, Sharing } from 'ngx-view-model';
import { ShopApi, type Sort } from '../shop-api';

@Injectable()
export class CatalogueVm {
  /** The search, the sort and the loaded pages are still there after a look at a product. */
  static readonly sharing = Sharing.singleton({ keepAliveMs: 300_000 });
  private readonly api = inject(ShopApi);
  readonly search = signal('');
  readonly sort = signal<Sort>('featured');

  readonly products = pagedQuery({
    first: 1,
    params: () => ({ search: this.search().trim(), sort: this.sort() }),
    loader: (page, filter) => this.api.search(filter, page),
    items: (page) => page.products,
    next: (page) => page.nextPage,
    debounceMs: 250,
    staleMs: 60_000,
  });
}
