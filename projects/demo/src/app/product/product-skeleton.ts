import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-product-skeleton',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status', class: 'product-layout' },
  template: `
    <span class="visually-hidden">Loading the product…</span>
    <span class="bone picture"></span>
    <div>
      <span class="bone" style="width: 65%; height: 36px"></span>
      <span class="bone" style="width: 25%"></span>
      <span class="bone" style="width: 80%"></span>
      <span class="bone" style="width: 45%; height: 48px"></span>
    </div>
  `,
  styles: `
    div {
      display: grid;
      gap: 20px;
    }
    .picture {
      height: auto;
      aspect-ratio: var(--picture-ratio, 5 / 4);
      border-radius: var(--radius);
    }
  `,
})
export class ProductSkeleton {}
