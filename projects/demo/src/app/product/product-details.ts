import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ReviewCountPipe } from '../reviews/review-count-pipe';
import { Icon } from '../ui/icon';
import { ProductPicture } from './product-picture';
import { ProductSkeleton } from './product-skeleton';
import { ProductVm } from './product-vm';

/**
 * Shows the product of the nearest provider: the page's, or the quick view's. Each passes in a
 * heading of the level that it needs.
 */
@Component({
  selector: 'app-product-details',
  imports: [CurrencyPipe, Icon, ProductPicture, ProductSkeleton, ReviewCountPipe, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <article *vmState="vm().product; let product; loading: skeleton" class="product-layout">
      <app-product-picture [product]="product" />
      <div class="text">
        <ng-content select="h1, h2" />
        <p class="muted">{{ product.about }}</p>
        <p class="figures">
          <strong>{{ product.price | currency }}</strong><span class="muted">{{
            product.reviewCount | reviewCount
          }}</span>
        </p>
        <button type="button" class="primary" (click)="vm().addToCart()">
          <app-icon name="bag" />Add to cart
        </button>
        <ng-content />
      </div>
    </article>
    <ng-template #skeleton><app-product-skeleton /></ng-template>
  `,
  styles: `
    :host {
      display: block;
    }
    app-product-picture {
      aspect-ratio: var(--picture-ratio, 5 / 4);
      border-radius: var(--radius);
    }
    .text {
      display: grid;
      gap: 10px;
      max-width: 400px;
    }
    .figures {
      display: flex;
      align-items: baseline;
      justify-content: space-between;
      margin-block: 6px;
    }
    strong {
      font-size: 1.625em;
      font-weight: 600;
      line-height: 1.2;
    }
  `,
})
export class ProductDetails {
  protected readonly vm = injectViewModel(ProductVm);
}
