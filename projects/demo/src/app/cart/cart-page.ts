import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  injectViewModel,
  InteractionStates,
  StateProperty,
  StatePropertyOutlet,
  VmState,
} from 'ngx-view-model';
import { KeepFocus } from '../ui/keep-focus';
import { CartItems } from './cart-items';
import { CartVm } from './cart-vm';

@Component({
  selector: 'app-cart-page',
  imports: [
    CartItems,
    CurrencyPipe,
    InteractionStates,
    KeepFocus,
    RouterLink,
    StatePropertyOutlet,
    VmState,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Cart</h1>
    <app-cart-items class="card" [items]="vm().items()" />
    <section class="card" tabindex="-1">
      <div class="line">
        <h2>Summary</h2>
        <span
          *stateProperty="badge; states: vm().checkout.status(); let text"
          class="badge"
          [class.failed]="vm().checkout.status() === 'error'"
          >{{ text }}</span
        >
      </div>
      <p class="line muted">
        Items <span>{{ vm().items().length }}</span>
      </p>
      <p class="line total">
        Total <span>{{ vm().total() | currency }}</span>
      </p>
      <button
        type="button"
        class="primary"
        interactionStates
        #pay="interactionStates"
        [style.background]="colour.resolve(pay.states())"
        [disabled]="!vm().items().length"
        (click)="vm().checkout()"
      >
        Pay {{ vm().total() | currency }}
      </button>
      <p
        *vmState="vm().checkout; let order; keepPrevious: false; loading: ordering; error: failed"
        class="notice"
      >
        Thank you. Your order is number {{ order }}.
      </p>
      <ng-template #ordering><p class="notice" role="status">Placing your order…</p></ng-template>
      <ng-template #failed let-retry="retry">
        <p class="notice" role="alert">
          The order did not go through.
          <button type="button" appKeepFocus (click)="retry()">Try again</button>
        </p>
      </ng-template>
      <a routerLink="/">Continue shopping</a>
    </section>
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 24px;
    }
    h1 {
      width: 100%;
    }
    app-cart-items {
      flex: 3 1 400px;
    }
    section {
      display: grid;
      flex: 1 1 300px;
      gap: 16px;
      padding: 24px;
    }
    .line {
      display: flex;
      align-items: center;
      justify-content: space-between;
    }
    .total {
      padding-top: 16px;
      border-top: 1px solid var(--line);
      font-size: 1.25rem;
      font-weight: 600;
    }
    .failed {
      background: var(--danger-tint);
      color: var(--danger);
    }
    a {
      justify-self: center;
    }
  `,
})
export class CartPage {
  protected readonly vm = injectViewModel(CartVm);
  protected readonly badge = StateProperty.fromMap(
    { loading: 'Ordering', success: 'Ordered', error: 'Order failed' },
    'Not ordered yet',
  );
  protected readonly colour = StateProperty.fromMap({
    disabled: '#78716c',
    pressed: '#042f2e',
    hovered: '#115e59',
    focused: '#115e59',
  });
}
