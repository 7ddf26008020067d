import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  type Injector,
  input,
  NgZone,
  signal,
} from '@angular/core';
import { _INTERNALS } from 'ngx-view-model';
import { InspectorGraph } from './graph';
import { holderName, labelOf, lifetimeOf } from './names';
import { previewState } from './preview';

const MAX_ROWS = 100;
const MAX_HOLDERS = 10;
const REFRESH_MS = 500;

/** Exists only while the panel is open, so a closed panel refers to no view model's signals. */
@Component({
  selector: 'vm-inspector-list',
  imports: [InspectorGraph],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let view = snapshot();
    <p>Showing {{ view.rows.length }} of {{ view.total }}</p>
    <ul aria-label="Live view models">
      @for (row of view.rows; track $index) {
        <li>
          <strong>{{ row.label }}</strong> <em>{{ row.lifetime }}</em>
          <div>Held by: {{ row.holders }}</div>
          <pre>{{ row.state }}</pre>
        </li>
      }
    </ul>
    <h2>Dependencies</h2>
    <vm-inspector-graph [nodes]="view.rows" />
  `,
  styles: `
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    li {
      padding: 6px 0;
      border-top: 1px solid #334155;
    }
    h2 {
      font: inherit;
      font-weight: bold;
    }
    em {
      margin-left: 1ch;
      color: #7dd3fc;
    }
    pre {
      margin: 2px 0 0;
      color: #a8b5c7;
      font: inherit;
      white-space: pre-wrap;
    }
  `,
})
export class InstanceList {
  readonly filter = input.required<string>();
  /** Changes with every lifetime event. */
  readonly revision = input.required<number>();

  readonly #live = inject(_INTERNALS).live;
  /** For countdowns and plain fields. */
  readonly #ticks = signal(0);

  protected readonly snapshot = computed(() => {
    this.revision();
    this.#ticks();
    const all = [...this.#live];
    const filter = this.filter().trim().toLowerCase();
    const shown = all.filter((it) => labelOf(it).toLowerCase().includes(filter)).slice(0, MAX_ROWS);
    const viewModels = new Map(all.map((it) => [it.injector, it]));
    const positions = new Map<Injector, number>(shown.map((it, index) => [it.injector, index]));
    const rows = shown.map((instance) => {
      const holders = Array.from(instance.holds, ({ holder }) => holder);
      const names = holders.slice(0, MAX_HOLDERS).map((it) => {
        const viewModel = viewModels.get(it);
        return viewModel ? labelOf(viewModel) : holderName(it);
      });
      if (holders.length > MAX_HOLDERS) names.push(`${holders.length - MAX_HOLDERS} more`);
      return {
        label: labelOf(instance),
        lifetime: lifetimeOf(instance, Date.now()),
        holders: names.join(', ') || 'nobody',
        state: previewState(instance.value ?? {}),
        parents: holders.flatMap((holder) => positions.get(holder) ?? []),
      };
    });
    return { rows, total: all.length };
  });

  constructor() {
    const timer = inject(NgZone).runOutsideAngular(() =>
      setInterval(() => this.#ticks.update((count) => count + 1), REFRESH_MS),
    );
    inject(DestroyRef).onDestroy(() => clearInterval(timer));
  }
}
