import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ReviewForm } from './review-form';
import { ReviewsVm } from './reviews-vm';

@Component({
  selector: 'app-product-reviews',
  imports: [ReviewForm, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2>Reviews</h2>
    <ng-container *vmState="vm().reviews; let reviews">
      <ul>
        @for (review of reviews; track review.id) {
          <li>
            <strong>{{ review.author }}:</strong> {{ review.text }}
          </li>
        }
      </ul>
      <app-review-form />
    </ng-container>
  `,
})
export class ProductReviews {
  protected readonly vm = injectViewModel(ReviewsVm);
}
