import { ChangeDetectionStrategy, Component } from '@angular/core';

/** Stands in for content that has no skeleton of its own shape. */
@Component({
  selector: 'app-text-skeleton',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status' },
  template: `
    <span class="visually-hidden">Loading…</span>
    <span class="bone" style="width: 30%"></span>
    <span class="bone"></span>
    <span class="bone" style="width: 70%"></span>
  `,
  styles: `
    :host {
      display: grid;
      gap: 12px;
      padding-block: 16px;
    }
  `,
})
export class TextSkeleton {}
