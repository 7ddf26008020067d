import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ProductVm } from './product-vm';

@Component({
  selector: 'app-product-reviews',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2>Reviews</h2>
    <ul *vmState="vm().reviews; let reviews">
      @for (review of reviews; track review.id) {
        <li>
          <strong>{{ review.author }}:</strong> {{ review.text }}
        </li>
      }
    </ul>
  `,
})
export class ProductReviews {
  protected readonly vm = injectViewModel(ProductVm);
}
