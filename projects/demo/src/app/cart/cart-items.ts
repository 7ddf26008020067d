import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ProductPicture } from '../product/product-picture';
import type { Product } from '../shop-api';
import { Message } from '../ui/message';

@Component({
  selector: 'app-cart-items',
  imports: [CurrencyPipe, Message, ProductPicture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul>
      @for (item of items(); track $index) {
        <li class="item">
          <app-product-picture [product]="item" />
          <a [routerLink]="['/products', item.id]">{{ item.name }}</a>
          <strong><span class="visually-hidden">, </span>{{ item.price | currency }}</strong>
        </li>
      } @empty {
        <li>
          <app-message icon="bag"><p class="title">Your cart is empty.</p></app-message>
        </li>
      }
    </ul>
  `,
  styles: `
    .item {
      display: grid;
      grid-template-columns: clamp(72px, 20%, 112px) 1fr auto;
      align-items: center;
      gap: 16px;
      margin-inline: 16px;
      padding-block: 16px;
    }
    .item + .item {
      border-top: 1px solid var(--line);
    }
    app-product-picture {
      border-radius: 12px;
    }
    a {
      color: inherit;
      font: 600 1.125rem/1.25 var(--serif);
      text-decoration: none;
    }
    a:hover {
      text-decoration: underline;
    }
  `,
})
export class CartItems {
  readonly items = input.required<readonly Product[]>();
}
