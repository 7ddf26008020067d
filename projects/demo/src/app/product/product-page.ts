import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ProductDetails } from './product-details';

@Component({
  selector: 'app-product-page',
  imports: [ProductDetails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<h1>Product</h1>
    <div class="card"><app-product-details [productId]="id()" /></div>`,
})
export class ProductPage {
  readonly id = input.required<string>();
}
