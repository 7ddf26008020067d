import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { ProductReviews } from '../reviews/product-reviews';
import { ReviewsVm } from '../reviews/reviews-vm';
import { ProductDetails } from './product-details';
import { ProductStock } from './product-stock';
import { ProductVm } from './product-vm';

/** The children take no inputs: they inject the view models, and move with the route's id. */
@Component({
  selector: 'app-product-page',
  imports: [ProductDetails, ProductReviews, ProductStock, RouterLink],
  providers: [
    provideViewModel(ProductVm, { key: routeParam('id') }),
    provideViewModel(ReviewsVm, { key: routeParam('id') }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let product = vm().product.value();
    <h1>{{ product?.name ?? 'Product' }}</h1>
    <div class="card"><app-product-details /><app-product-stock /></div>
    <app-product-reviews />
    @if (product) {
      <nav class="row" aria-label="Related products">
        See also:
        @for (other of product.related; track other.id) {
          <a [routerLink]="['/products', other.id]">{{ other.name }}</a>
        }
      </nav>
    }
  `,
})
export class ProductPage {
  protected readonly vm = injectViewModel(ProductVm);
}
