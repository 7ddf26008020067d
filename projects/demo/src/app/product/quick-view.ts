import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  type ElementRef,
  inject,
  viewChild,
  type WritableSignal,
} from '@angular/core';
import { provideViewModel, sharedSignal } from 'ngx-view-model';
import { ProductDetails } from './product-details';
import { ProductStock } from './product-stock';
import { ProductVm } from './product-vm';

/** The product that the panel shows. */
export function injectQuickViewId(): WritableSignal<string | null> {
  return sharedSignal<string | null>('quick-view', null);
}

@Component({
  selector: 'app-quick-view',
  imports: [ProductDetails, ProductStock],
  providers: [provideViewModel(ProductVm, { key: () => inject(QuickView).id() })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'close()' },
  template: `
    @if (id()) {
      <aside #panel class="card" aria-label="Quick view" tabindex="-1">
        <app-product-details />
        <app-product-stock />
        <p><button type="button" (click)="close()">Close</button></p>
      </aside>
    }
  `,
})
export class QuickView {
  protected readonly id = injectQuickViewId();
  private readonly panel = viewChild<ElementRef<HTMLElement>>('panel');
  private opener: HTMLElement | undefined;

  constructor() {
    const page = inject(DOCUMENT);
    afterRenderEffect(() => {
      if (!this.id()) return;
      this.opener = page.activeElement as HTMLElement;
      this.panel()?.nativeElement.focus();
    });
  }

  protected close(): void {
    this.id.set(null);
    this.opener?.focus();
  }
}
