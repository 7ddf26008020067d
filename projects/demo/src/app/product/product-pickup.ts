import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { query, VmState } from 'ngx-view-model';
import { ShopApi } from '../shop-api';

/** It polls, and knows nothing of tabs. The region around it stops that while it is hidden. */
@Component({
  selector: 'app-product-pickup',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2>Pick it up</h2>
    <p *vmState="minutes; let minutes; keepPrevious: false" class="card">
      Order now, and it is ready at the counter in {{ minutes }} minutes.
    </p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 16px;
    }
    p {
      padding: 16px 20px;
    }
  `,
})
export class ProductPickup {
  readonly productId = input.required<string>();
  private readonly api = inject(ShopApi);
  protected readonly minutes = query({
    params: this.productId,
    loader: (id) => this.api.pickup(id),
    pollMs: 3000,
  });
}
