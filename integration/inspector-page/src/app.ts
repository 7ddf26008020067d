import { Component, inject, signal, ViewContainerRef, ViewEncapsulation } from '@angular/core';
import { createViewModelHolder, injectViewModel } from 'ngx-view-model';
import { ProductVm, RowVm, StatusesVm } from './view-models';

@Component({
  selector: 'app-root',
  // Angular copies such styles into the shadow roots that it makes.
  encapsulation: ViewEncapsulation.None,
  styles: `
    h2 {
      text-decoration: line-through !important;
    }
    .corner {
      position: fixed;
      bottom: 8px;
    }
  `,
  template: `
    <main>
      <h1>{{ product().id }}: {{ statuses().old.value() }}</h1>
      <button type="button" (click)="id.set('mug')">Show the mug</button>
      <button type="button" (click)="product().cart.checkout()">Pay</button>
      <button type="button" (click)="addRows()">Add 10,000</button>
      <div style="height: 150vh"></div>
      <button type="button">Last on the page</button>
      <button type="button" class="corner" style="left: 8px">Left</button>
      <button type="button" class="corner" style="right: 8px">Right</button>
    </main>
  `,
})
export class App {
  readonly id = signal('tea');
  readonly product = injectViewModel(ProductVm, { key: this.id, keepAliveMs: 60_000 });
  readonly statuses = injectViewModel(StatusesVm);
  readonly #holder = createViewModelHolder();

  constructor() {
    if (ngDevMode) {
      const container = inject(ViewContainerRef);
      void import('ngx-view-model/devtools').then(({ VmInspector }) =>
        container.createComponent(VmInspector),
      );
    }
  }

  protected addRows(): void {
    for (let key = 0; key < 10_000; key++) this.#holder.get(RowVm, { key });
  }
}
