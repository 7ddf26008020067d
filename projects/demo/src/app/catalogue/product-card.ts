import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LikeButton } from '../favourites/like-button';
import { injectQuickViewId } from '../product/quick-view';
import { ReviewCountPipe } from '../reviews/review-count-pipe';
import type { ListedProduct } from '../shop-api';

@Component({
  selector: 'app-product-card',
  imports: [CurrencyPipe, LikeButton, ReviewCountPipe, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="picture" aria-hidden="true" [style.background]="product().colour">
      {{ product().name[0] }}
    </div>
    <a [routerLink]="['/products', product().id]">{{ product().name }}</a>
    {{ product().price | currency }}
    <div>{{ product().reviewCount | reviewCount }}</div>
    <p class="row">
      <button
        type="button"
        [attr.aria-label]="'Quick view of ' + product().name"
        (click)="quickViewId.set(product().id)"
      >
        Quick view
      </button>
      <app-like-button [product]="product()" />
    </p>
  `,
})
export class ProductCard {
  readonly product = input.required<ListedProduct>();
  protected readonly quickViewId = injectQuickViewId();
}
