import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { ProductReviews } from '../reviews/product-reviews';
import { ReviewsVm } from '../reviews/reviews-vm';
import { Icon } from '../ui/icon';
import { ProductDetails } from './product-details';
import { ProductStock } from './product-stock';
import { ProductVm } from './product-vm';
import { RelatedProducts } from './related-products';

/** The details, stock and reviews inject their view models, and so move with the route's id. */
@Component({
  selector: 'app-product-page',
  imports: [Icon, ProductDetails, ProductReviews, ProductStock, RelatedProducts, RouterLink],
  providers: [
    provideViewModel(ProductVm, { key: routeParam('id') }),
    provideViewModel(ReviewsVm, { key: routeParam('id') }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1' },
  template: `
    @let product = vm().product.value();
    <a class="back" routerLink="/"><app-icon name="back" />All products</a>
    @if (!product || vm().product.status() === 'error') {
      <h1 class="visually-hidden">Product</h1>
    }
    <app-product-details>
      <h1>{{ product?.name }}</h1>
      <app-product-stock />
    </app-product-details>
    <div class="product-layout below">
      <app-product-reviews [productName]="product?.name" />
      @if (product?.related; as related) {
        <app-related-products [products]="related" />
      }
    </div>
  `,
  styles: `
    :host {
      --picture-ratio: 3 / 2;
      display: block;
    }
    .back {
      display: inline-flex;
      align-items: center;
      gap: 6px;
      margin-bottom: 20px;
      font-size: 0.875rem;
      font-weight: 600;
      text-decoration: none;
    }
    .below {
      align-items: start;
      row-gap: 40px;
      margin-top: 48px;
    }
  `,
})
export class ProductPage {
  protected readonly vm = injectViewModel(ProductVm);
}
