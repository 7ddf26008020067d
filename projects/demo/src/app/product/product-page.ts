import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectViewModel, provideViewModel, VmRegion } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { ProductReviews } from '../reviews/product-reviews';
import { Icon } from '../ui/icon';
import { TabList } from '../ui/tab-list';
import { ProductDetails } from './product-details';
import { ProductPickup } from './product-pickup';
import { ProductStock } from './product-stock';
import { ProductVm } from './product-vm';
import { RelatedProducts } from './related-products';

/** The details and the stock inject the page's view model, and so move with the route's id. */
@Component({
  selector: 'app-product-page',
  imports: [
    Icon,
    ProductDetails,
    ProductPickup,
    ProductReviews,
    ProductStock,
    RelatedProducts,
    RouterLink,
    TabList,
    VmRegion,
  ],
  hostDirectives: [VmRegion],
  providers: [provideViewModel(ProductVm, { key: routeParam('id') })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1' },
  template: `
    @let product = vm().product.value();
    <div class="bar">
      <a class="back" routerLink="/"><app-icon name="back" />All products</a>
      <button type="button" (click)="page.reload()">Refresh</button>
    </div>
    @if (!product || vm().product.status() === 'error') {
      <h1 class="visually-hidden">Product</h1>
    }
    <app-product-details>
      <h1>{{ product?.name }}</h1>
      <app-product-stock />
    </app-product-details>
    <div class="product-layout below">
      <div>
        <app-tab-list
          aria-label="More about the product"
          [names]="['Reviews', 'Pickup']"
          [(chosen)]="tab"
        />
        <div
          id="panel-Reviews"
          role="tabpanel"
          aria-labelledby="tab-Reviews"
          vmRegion
          [vmRegionPaused]="tab() !== 'Reviews'"
          [hidden]="tab() !== 'Reviews'"
        >
          <app-product-reviews [productName]="product?.name" />
        </div>
        <div
          id="panel-Pickup"
          role="tabpanel"
          aria-labelledby="tab-Pickup"
          vmRegion
          [vmRegionPaused]="tab() !== 'Pickup'"
          [hidden]="tab() !== 'Pickup'"
        >
          @defer (when tab() === 'Pickup') {
            <app-product-pickup [productId]="vm().id" />
          }
        </div>
      </div>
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
    .bar {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-bottom: 16px;
      font-size: 0.875rem;
    }
    .bar button {
      padding-block: 4px;
    }
    .back {
      display: inline-flex;
      align-items: center;
      gap: 6px;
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
  protected readonly page = inject(VmRegion);
  protected readonly tab = signal('Reviews');
}
