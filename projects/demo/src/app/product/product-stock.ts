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
      <p *vmState="vm().stock(); let count; loading: checking; error: failed" class="count">
        <span class="visually-hidden">{{ product.name }}: </span>{{ count }} in stock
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
    .count::before {
      content: '';
      display: inline-block;
      width: 8px;
      height: 8px;
      margin-right: 8px;
      border-radius: 50%;
      background: var(--brand);
    }
  `,
})
export class ProductStock {
  protected readonly vm = injectViewModel(ProductVm);
}
