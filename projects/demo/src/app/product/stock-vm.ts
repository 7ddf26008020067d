import { inject, Injectable } from '@angular/core';
import { injectKey, query, Sharing } from 'ngx-view-model';
import { ShopApi } from '../shop-api';

/** Polls a product's stock while somebody can see it. */
@Injectable()
export class StockVm {
  static readonly sharing = Sharing.keyed<string>();
  private readonly api = inject(ShopApi);
  private readonly id = injectKey<string>();
  readonly count = query({ loader: () => this.api.stock(this.id), pollMs: 2000 });
}
