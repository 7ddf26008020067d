import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { entryOf } from './log';

/** The latest creations, loads, invalidations, evictions and disposals. */
@Component({
  selector: 'vm-inspector-timeline',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2>Timeline</h2>
    <ol class="timeline" aria-label="Recent events">
      @for (entry of entries(); track $index) {
        <li [attr.data-tone]="entry.verb">
          <span class="event"
            ><b>{{ entry.verb }}</b> {{ entry.label }}</span
          >
          <span class="quiet">{{ entry.time }}</span>
        </li>
      }
    </ol>
    @if (!entries().length) {
      <p class="quiet">Nothing since the inspector was loaded.</p>
    }
  `,
})
export class InspectorTimeline {
  /** Newest first. */
  readonly log = input.required<readonly string[]>();

  protected readonly entries = computed(() =>
    this.log()
      .map(entryOf)
      .map((entry) => ({ ...entry, time: new Date(entry.at).toTimeString().slice(0, 8) })),
  );
}
