import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { moveFocus } from './arrow-keys';
import { LiveIndex } from './live-index';
import type { Moment } from './moment';
import { type TreeRow, treeRows } from './tree-rows';

/** The fields of one instance, as a tree that unfolds. */
@Component({
  selector: 'vm-inspector-tree',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (rows().length) {
      <div class="tree" role="tree" aria-label="State" tabindex="-1" (keydown)="move($event)">
        @for (row of rows(); track row.path) {
          <div
            role="treeitem"
            [attr.aria-level]="row.level"
            [attr.aria-expanded]="row.isUnfolded"
            [attr.aria-selected]="row.path === focused()"
            [tabindex]="row.path === tabStop() ? 0 : -1"
            [style.--level]="row.level"
            (focus)="focused.set(row.path)"
            (click)="toggle(row)"
            (keydown)="press($event, row)"
          >
            @if (row.name) {
              <span class="name">{{ row.name }}: </span>
            }
            <span [attr.data-type]="row.tone">{{ row.text }} </span>
            @if (row.tag) {
              <span class="tag">{{ row.tag }}</span>
            }
          </div>
        }
      </div>
    } @else {
      <p class="quiet">No public fields.</p>
    }
  `,
})
export class InspectorTree {
  /** The instance's number. */
  readonly instanceId = input.required<number>();
  /** When to look again. */
  readonly moment = input.required<Moment>();

  readonly #index = inject(LiveIndex);
  readonly #unfolded = linkedSignal<number, ReadonlySet<string>>({
    source: this.instanceId,
    computation: () => new Set(),
  });

  protected readonly focused = signal('');
  protected readonly rows = computed(() => {
    this.moment();
    return treeRows(this.#index.find(this.instanceId())?.value ?? {}, this.#unfolded());
  });
  protected readonly tabStop = computed(
    () => (this.rows().find(({ path }) => path === this.focused()) ?? this.rows().at(0))?.path,
  );

  protected toggle({ path, isUnfolded }: TreeRow): void {
    if (isUnfolded === undefined) return;
    const paths = new Set(this.#unfolded());
    if (!paths.delete(path)) paths.add(path);
    this.#unfolded.set(paths);
  }

  protected move(event: KeyboardEvent): void {
    moveFocus(event, '[role=treeitem]');
  }

  protected press(event: KeyboardEvent, row: TreeRow): void {
    const item = event.currentTarget as HTMLElement;
    if (event.key === 'ArrowRight') {
      if (row.isUnfolded) (item.nextElementSibling as HTMLElement | null)?.focus();
      else this.toggle(row);
    } else if (event.key === 'ArrowLeft') {
      if (row.isUnfolded) this.toggle(row);
      else parentOf(item, row.level)?.focus();
    } else if (event.key === 'Enter' || event.key === ' ') {
      this.toggle(row);
    } else {
      return;
    }
    event.preventDefault();
  }
}

function parentOf(item: Element, level: number): HTMLElement | null {
  let above = item.previousElementSibling;
  while (above && Number(above.getAttribute('aria-level')) >= level) {
    above = above.previousElementSibling;
  }
  return above as HTMLElement | null;
}
