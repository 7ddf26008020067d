import { inject, Injectable } from '@angular/core';
import { injectEntities, injectKey, injectViewModel, query, Sharing } from 'ngx-view-model';
import { CartVm } from '../cart/cart-vm';
import { ShopApi } from '../shop-api';
import { PRODUCT } from './product-entity';
import { StockVm } from './stock-vm';

@Injectable()
export class ProductVm {
  /** Going back to a product within half a minute sends no request. */
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 30_000 });
  private readonly api = inject(ShopApi);
  readonly id = injectKey<string>();
  private readonly cart = injectViewModel(CartVm);
  readonly stock = injectViewModel(StockVm, { key: this.id });
  readonly product = query({
    loader: () => this.api.product(this.id),
    contains: (product) => [PRODUCT.in(product), PRODUCT.in(product.related)],
    initial: injectEntities(PRODUCT).find(this.id),
  });

  addToCart(): void {
    const product = this.product.value();
    if (product) this.cart().add(product);
  }
}
