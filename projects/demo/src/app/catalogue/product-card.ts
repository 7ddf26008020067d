import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LikeButton } from '../favourites/like-button';
import { ProductPicture } from '../product/product-picture';
import { injectQuickViewId } from '../product/quick-view';
import { ReviewCountPipe } from '../reviews/review-count-pipe';
import type { ListedProduct } from '../shop-api';

@Component({
  selector: 'app-product-card',
  imports: [CurrencyPipe, LikeButton, ProductPicture, ReviewCountPipe, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-product-picture [product]="product()" />
    <app-like-button [product]="product()" />
    <div class="text">
      <a [routerLink]="['/products', product().id]">{{ product().name }}</a>
      <strong>{{ product().price | currency }}</strong>
      <span class="muted">{{ product().reviewCount | reviewCount }}</span>
      <button
        type="button"
        [attr.aria-label]="'Quick view of ' + product().name"
        (click)="quickViewId.set(product().id)"
      >
        Quick view
      </button>
    </div>
  `,
  styles: `
    :host {
      position: relative;
      display: grid;
      grid-template-rows: auto 1fr;
      height: 100%;
      border-radius: inherit;
      isolation: isolate;
    }
    :host(:hover) {
      box-shadow: var(--shadow);
    }
    app-product-picture {
      border-radius: 17px 17px 0 0;
    }
    app-like-button {
      position: absolute;
      top: 10px;
      right: 10px;
      z-index: 1;
    }
    .text {
      display: grid;
      grid-template-columns: 1fr auto;
      align-items: baseline;
      gap: 8px;
      padding: 14px 16px 16px;
    }
    a {
      color: inherit;
      font: 600 1.125rem/1.25 var(--serif);
      text-decoration: none;
    }
    /* The whole card follows the link, apart from its buttons. */
    a::after {
      content: '';
      position: absolute;
      inset: 0;
    }
    strong {
      justify-self: end;
    }
    span,
    button {
      font-size: 0.875rem;
    }
    button {
      position: relative;
      padding: 5px 12px;
      border-color: var(--line);
      color: var(--brand-dark);
    }
    button:hover {
      background: var(--brand-tint);
    }
    @media (max-width: 600px) {
      .text {
        grid-template-rows: 1fr;
        gap: 4px;
        padding: 12px;
      }
      a,
      button {
        grid-column: 1 / -1;
      }
      strong {
        justify-self: start;
      }
      span {
        font-size: 0.8125rem;
      }
      button {
        margin-top: 6px;
        padding-block: 8px;
      }
    }
  `,
})
export class ProductCard {
  readonly product = input.required<ListedProduct>();
  protected readonly quickViewId = injectQuickViewId();
}
