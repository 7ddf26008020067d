import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ReviewCountPipe } from '../reviews/review-count-pipe';
import { ProductVm } from './product-vm';

/** Shows the product of the nearest provider: the page's, or the quick view's. */
@Component({
  selector: 'app-product-details',
  imports: [CurrencyPipe, ReviewCountPipe, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <article *vmState="vm().product; let product">
      <div class="picture" aria-hidden="true" [style.background]="product.colour">
        {{ product.name[0] }}
      </div>
      <h2>{{ product.name }}</h2>
      <p>{{ product.about }} {{ product.price | currency }}</p>
      <p>{{ product.reviewCount | reviewCount }}</p>
      <button type="button" class="primary" (click)="vm().addToCart()">Add to cart</button>
    </article>
  `,
})
export class ProductDetails {
  protected readonly vm = injectViewModel(ProductVm);
}
