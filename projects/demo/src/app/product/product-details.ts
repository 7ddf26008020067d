import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ProductVm } from './product-vm';

/** Wherever it stands, one id means one view model and one request. */
@Component({
  selector: 'app-product-details',
  imports: [CurrencyPipe, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <article *vmState="vm().product; let product">
      <div class="picture" aria-hidden="true" [style.background]="product.colour">
        {{ product.name[0] }}
      </div>
      <h2>{{ product.name }}</h2>
      <p>{{ product.about }} {{ product.price | currency }}</p>
      <p *vmState="vm().stock(); let count; loading: checking">{{ count }} in stock</p>
      <ng-template #checking><p>Checking stock…</p></ng-template>
      <button type="button" class="primary" (click)="vm().addToCart()">Add to cart</button>
    </article>
  `,
})
export class ProductDetails {
  readonly productId = input.required<string>();
  protected readonly vm = injectViewModel(ProductVm, { key: this.productId });
}
