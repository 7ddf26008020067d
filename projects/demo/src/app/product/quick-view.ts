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
import { provideShopViews } from '../state-views/provide-shop-views';
import { Icon } from '../ui/icon';
import { ProductVm } from './product-vm';
import { QuickViewBody } from './quick-view-body';

/** The product that the panel shows. */
export function injectQuickViewId(): WritableSignal<string | null> {
  return sharedSignal<string | null>('quick-view', null);
}

@Component({
  selector: 'app-quick-view',
  imports: [Icon, QuickViewBody],
  providers: [
    provideShopViews(),
    provideViewModel(ProductVm, { key: () => inject(QuickView).id() }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'close()' },
  template: `
    @if (id()) {
      <aside #panel class="card" aria-label="Quick view" tabindex="-1">
        <div class="bar">
          <span class="muted">Quick view</span>
          <button type="button" class="round" aria-label="Close" (click)="close()">
            <app-icon name="close" />
          </button>
        </div>
        <app-quick-view-body />
      </aside>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    aside {
      position: sticky;
      top: 24px;
      flex: 0 0 340px;
      max-height: calc(100dvh - 48px);
      padding: 12px 20px 20px;
      overflow-y: auto;
      box-shadow: var(--shadow);
    }
    .bar {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-bottom: 12px;
      font-size: 0.875rem;
      font-weight: 600;
    }
    /* No room for a column: a sheet at the foot of the window. */
    @media (max-width: 860px) {
      aside {
        --picture-ratio: 5 / 2;
        position: fixed;
        inset: auto 0 0;
        z-index: 1;
        max-width: 440px;
        max-height: var(--sheet-height);
        margin-inline: auto;
        border-radius: var(--radius) var(--radius) 0 0;
        box-shadow: 0 -8px 48px #44301c59;
      }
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
