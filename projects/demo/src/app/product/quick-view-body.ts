import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel } from 'ngx-view-model';
import { ProductDetails } from './product-details';
import { ProductStock } from './product-stock';
import { ProductVm } from './product-vm';

/** Apart from the panel, so that no product is asked for while the panel is closed. */
@Component({
  selector: 'app-quick-view-body',
  imports: [ProductDetails, ProductStock],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-product-details>
      <h2>{{ vm().product.value()?.name }}</h2>
      <app-product-stock />
    </app-product-details>
  `,
})
export class QuickViewBody {
  protected readonly vm = injectViewModel(ProductVm);
}
