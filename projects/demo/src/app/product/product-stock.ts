import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { RetryNotice } from '../state-views/retry-notice';
import { ProductVm } from './product-vm';

@Component({
  selector: 'app-product-stock',
  imports: [RetryNotice, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (vm().product.value(); as product) {
      <p
        *vmState="
          vm().stock().count;
          let count;
          let fetching = fetching;
          let failure = error;
          loading: checking;
          error: failed
        "
        class="count"
      >
        <span class="dot" [class.fetching]="fetching" aria-hidden="true"></span>
        <span class="visually-hidden">{{ product.name }}: </span>{{ count }} in stock
        @if (failure) {
          <span class="doubt" role="alert">The stock may be out of date.</span>
        }
      </p>
    }
    <ng-template #checking><p class="muted" role="status">Checking stock…</p></ng-template>
    <ng-template #failed let-retry="retry">
      <app-retry-notice (retry)="retry()">The stock did not load.</app-retry-notice>
    </ng-template>
  `,
  styles: `
    :host {
      font-size: 0.875rem;
    }
    .count {
      color: var(--brand-dark);
    }
    .dot {
      display: inline-block;
      width: 8px;
      height: 8px;
      margin-right: 8px;
      border-radius: 50%;
      background: var(--brand);
    }
    /* A shadow takes no room, so nothing moves. */
    .fetching {
      box-shadow: 0 0 0 4px color-mix(in srgb, var(--brand) 25%, transparent);
    }
    @media (prefers-reduced-motion: no-preference) {
      .dot {
        transition: box-shadow 0.2s;
      }
    }
    .doubt {
      margin-left: 8px;
      color: var(--danger);
    }
  `,
})
export class ProductStock {
  protected readonly vm = injectViewModel(ProductVm);
}
