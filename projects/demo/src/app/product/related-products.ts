import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Product } from '../shop-api';
import { ProductPicture } from './product-picture';

@Component({
  selector: 'app-related-products',
  imports: [CurrencyPipe, ProductPicture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Related products">
      <h2>See also</h2>
      @for (product of products(); track product.id) {
        <a class="card" [routerLink]="['/products', product.id]">
          <app-product-picture [product]="product" />
          <span
            ><strong>{{ product.name }}</strong> {{ product.price | currency }}</span
          >
        </a>
      }
    </nav>
  `,
  styles: `
    nav {
      display: grid;
      gap: 16px;
    }
    a {
      display: grid;
      grid-template-columns: 112px 1fr;
      align-items: center;
      gap: 16px;
      overflow: hidden;
      color: var(--muted);
      text-decoration: none;
    }
    a:hover {
      box-shadow: var(--shadow);
    }
    strong {
      display: block;
      color: var(--ink);
      font: 600 1.125rem var(--serif);
    }
  `,
})
export class RelatedProducts {
  readonly products = input.required<readonly Product[]>();
}
