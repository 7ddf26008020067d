import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Product } from '../shop-api';

/** A drawing of the product's kind, in tones of its colour. The name is always beside it. */
@Component({
  selector: 'app-product-picture',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '[style.--colour]': 'product().colour' },
  templateUrl: './product-picture.html',
  styleUrl: './product-picture.css',
})
export class ProductPicture {
  readonly product = input.required<Product>();
}
