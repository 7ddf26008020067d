import { inject, Injectable } from '@angular/core';
import { asyncState, injectKey, injectViewModel, type OnInit, Sharing } from 'ngx-view-model';
import { CartVm } from '../cart/cart-vm';
import { type ProductSheet, type Review, ShopApi } from '../shop-api';
import { StockVm } from './stock-vm';

@Injectable()
export class ProductVm implements OnInit {
  /** Going back to a product within half a minute sends no request. */
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 30_000 });
  private readonly api = inject(ShopApi);
  private readonly id = injectKey<string>();
  private readonly cart = injectViewModel(CartVm);
  readonly stock = injectViewModel(StockVm, { key: this.id });
  readonly product = asyncState<ProductSheet>();
  readonly reviews = asyncState<Review[]>();

  onInit(): void {
    void this.product.load(() => this.api.product(this.id));
    void this.reviews.load(() => this.api.reviews(this.id));
  }

  addToCart(): void {
    const product = this.product.value();
    if (product) this.cart().add(product);
  }
}
