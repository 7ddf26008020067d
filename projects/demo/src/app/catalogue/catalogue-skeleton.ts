import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-catalogue-skeleton',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status', class: 'grid' },
  template: `
    <span class="visually-hidden">Loading products…</span>
    @for (card of cards; track $index) {
      <div class="card">
        <span class="bone picture"></span>
        <span class="bone" style="width: 60%"></span>
        <span class="bone" style="width: 35%"></span>
      </div>
    }
  `,
  styles: `
    .card {
      padding-bottom: 32px;
      overflow: hidden;
    }
    .bone {
      margin: 16px 16px 0;
    }
    .picture {
      height: auto;
      aspect-ratio: 5 / 4;
      margin: 0;
      border-radius: 0;
    }
  `,
})
export class CatalogueSkeleton {
  protected readonly cards = Array.from({ length: 8 });
}
