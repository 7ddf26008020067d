import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { _INTERNALS, type _LiveInstance } from 'ngx-view-model';
import { InstanceList } from './instance-list';
import { labelOf } from './names';

const MAX_LOG_LINES = 50;

/** A collapsible panel that shows which view models are alive, and who keeps them alive. */
@Component({
  selector: 'vm-inspector',
  imports: [InstanceList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'close($event)' },
  template: `
    <button type="button" [attr.aria-expanded]="isOpen()" (click)="isOpen.set(!isOpen())">
      View models
    </button>
    @if (isOpen()) {
      <section aria-label="View model inspector" tabindex="0">
        <label>Filter <input #box [value]="filter()" (input)="filter.set(box.value)" /></label>
        <vm-inspector-list [filter]="filter()" [revision]="revision()" />
        <h2>Recent events</h2>
        <ol aria-label="Recent events">
          @for (line of log(); track $index) {
            <li>{{ line }}</li>
          }
        </ol>
      </section>
    }
  `,
  styles: `
    :host {
      position: fixed;
      right: 8px;
      bottom: 8px;
      z-index: 1000;
      border-radius: 8px;
      background: #0f172a;
      color: #f1f5f9;
      font:
        12px/1.4 ui-monospace,
        monospace;
      overflow-wrap: anywhere;
    }
    button,
    input {
      padding: 6px 10px;
      border: 1px solid #64748b;
      border-radius: 8px;
      background: none;
      color: inherit;
      font: inherit;
    }
    section {
      box-sizing: border-box;
      width: min(440px, 100vw - 16px);
      max-height: 75vh;
      padding: 10px;
      overflow: auto;
    }
    h2 {
      font: inherit;
      font-weight: bold;
    }
    ol {
      margin: 0;
      padding: 0;
      list-style: none;
    }
  `,
})
export class VmInspector {
  protected readonly isOpen = signal(false);
  protected readonly filter = signal('');
  protected readonly revision = signal(0);
  /** Text only, newest first, so that it keeps nothing alive. */
  protected readonly log = signal<readonly string[]>([]);

  constructor() {
    const { observers } = inject(_INTERNALS);
    const observe = (event: string, instance: _LiveInstance): void => {
      untracked(() => {
        this.revision.update((count) => count + 1);
        if (event !== 'create' && event !== 'dispose') return;
        const line = `${event}d ${labelOf(instance)}`;
        this.log.update((lines) => [line, ...lines].slice(0, MAX_LOG_LINES));
      });
    };
    observers.add(observe);
    inject(DestroyRef).onDestroy(() => observers.delete(observe));
  }

  protected close(event: Event): void {
    this.isOpen.set(false);
    (event.currentTarget as Element).querySelector('button')?.focus();
  }
}
