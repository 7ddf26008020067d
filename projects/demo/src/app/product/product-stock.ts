import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { ProductVm } from './product-vm';

@Component({
  selector: 'app-product-stock',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (vm().product.value(); as product) {
      <p *vmState="vm().stock(); let count; loading: checking">
        {{ product.name }}: {{ count }} in stock
      </p>
    }
    <ng-template #checking><p>Checking stock…</p></ng-template>
  `,
})
export class ProductStock {
  protected readonly vm = injectViewModel(ProductVm);
}
