import { inject, Injectable } from '@angular/core';
import { asyncState, injectKey, injectViewModel, type OnInit } from 'ngx-view-model';
import { CartVm } from '../cart/cart-vm';
import { type Product, ShopApi } from '../shop-api';
import { StockVm } from './stock-vm';

@Injectable()
export class ProductVm implements OnInit {
  private readonly api = inject(ShopApi);
  private readonly id = injectKey<string>();
  private readonly cart = injectViewModel(CartVm, { aliveForever: true });
  readonly stock = injectViewModel(StockVm, { key: this.id });
  readonly product = asyncState<Product>();

  onInit(): void {
    void this.product.load(() => this.api.product(this.id));
  }

  addToCart(): void {
    const product = this.product.value();
    if (product) this.cart().add(product);
  }
}
