import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectViewModel, provideViewModel, VmState } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { RetryNotice } from '../state-views/retry-notice';
import { ReviewForm } from './review-form';
import { ReviewsVm } from './reviews-vm';

@Component({
  selector: 'app-product-reviews',
  imports: [RetryNotice, ReviewForm, VmState],
  providers: [provideViewModel(ReviewsVm, { key: routeParam('id') })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1' },
  template: `
    <h2>{{ productName() ? 'Reviews of ' + productName() : 'Reviews' }}</h2>
    <ng-container *vmState="vm().reviews; let reviews; error: failed">
      <ul class="card">
        @for (review of reviews; track review.id) {
          <li>
            <strong>{{ review.author }}<span class="visually-hidden">:</span></strong>
            {{ review.text }}
          </li>
        }
      </ul>
      <app-review-form />
    </ng-container>
    <ng-template #failed let-retry="retry"
      ><app-retry-notice (retry)="retry()"
        >Something went wrong. The reviews did not load.</app-retry-notice
      ></ng-template
    >
  `,
  styles: `
    :host {
      display: grid;
      gap: 16px;
    }
    li {
      padding: 16px 20px;
      overflow-wrap: anywhere;
    }
    li + li {
      border-top: 1px solid var(--line);
    }
    strong {
      display: block;
      color: var(--muted);
      font-size: 0.875rem;
    }
  `,
})
export class ProductReviews {
  readonly productName = input<string>();
  protected readonly vm = injectViewModel(ReviewsVm);
}
