import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  injectViewModel,
  InteractionStates,
  StateProperty,
  StatePropertyOutlet,
  VmState,
} from 'ngx-view-model';
import { CartVm } from './cart-vm';

@Component({
  selector: 'app-cart-page',
  imports: [CurrencyPipe, InteractionStates, StatePropertyOutlet, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Cart</h1>
    <div class="card">
      <span *stateProperty="badge; states: vm().checkout.status(); let text" class="badge">{{
        text
      }}</span>
      <ul>
        @for (item of vm().items(); track $index) {
          <li>{{ item.name }}, {{ item.price | currency }}</li>
        } @empty {
          <li>Your cart is empty.</li>
        }
      </ul>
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
      <p *vmState="vm().checkout; let order; keepPrevious: false; error: failed">
        Thank you. Your order is number {{ order }}.
      </p>
      <ng-template #failed let-retry="retry">
        <p role="alert">
          The order did not go through. <button type="button" (click)="retry()">Try again</button>
        </p>
      </ng-template>
    </div>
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
