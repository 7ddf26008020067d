import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  input,
  model,
  NgZone,
  signal,
  viewChild,
} from '@angular/core';
import { InstanceDetail } from './instance-detail';
import { InstanceList } from './instance-list';
import { type Choice, LiveIndex } from './live-index';
import { injectMoment } from './moment';
import { keepPageClearOf } from './page-room';
import { ResizeHandle } from './resize-handle';
import { InspectorTimeline } from './timeline';

const PANES = ['Instances', 'Details', 'Timeline'] as const;

/** Exists only while it is open, so a closed inspector has no index, no timer and reads no signal. */
@Component({
  selector: 'vm-inspector-panel',
  imports: [InstanceDetail, InstanceList, InspectorTimeline, ResizeHandle],
  providers: [LiveIndex],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.height.dvh]': 'height()' },
  template: `
    <div class="bar">
      <input
        #box
        aria-label="Filter"
        placeholder="Filter by class or key"
        spellcheck="false"
        [value]="filter()"
        (input)="filter.set(box.value); pane.set('Instances')"
      />
      <span class="quiet total">{{ total() }} alive</span>
      <div class="switch" role="group" aria-label="Pane">
        @for (name of panes; track name) {
          <button type="button" [attr.aria-pressed]="pane() === name" (click)="pane.set(name)">
            {{ name }}
          </button>
        }
      </div>
    </div>
    <div class="panes" [attr.data-pane]="pane()">
      <vm-inspector-list
        [filter]="filter()"
        [moment]="moment()"
        [chosenId]="chosen()?.id"
        (choose)="show($event)"
      />
      <div #details class="details" role="group" aria-label="Details" tabindex="0">
        @if (chosen(); as choice) {
          <vm-inspector-detail [choice]="choice" [moment]="moment()" (choose)="show($event)" />
        } @else {
          <p class="empty">Choose an instance to see who holds it and how fresh its data is.</p>
        }
      </div>
      <vm-inspector-timeline role="group" aria-label="Timeline" tabindex="0" [log]="log()" />
    </div>
    <div vmInspectorResize class="handle" [(percent)]="height"></div>
  `,
})
export class InspectorPanel {
  /** The text that a listed instance must match. */
  readonly filter = model.required<string>();
  /** Changes with every lifetime event. */
  readonly revision = input.required<number>();
  /** The lines of the timeline. */
  readonly log = input.required<readonly string[]>();

  readonly #index = inject(LiveIndex);
  readonly #injector = inject(Injector);
  private readonly details = viewChild.required<ElementRef<HTMLElement>>('details');

  protected readonly panes = PANES;
  /** The one that shows when there is no room for all. */
  protected readonly pane = signal<(typeof PANES)[number]>('Instances');
  protected readonly height = signal(50);
  protected readonly chosen = signal<Choice | undefined>(undefined);
  protected readonly moment = injectMoment(this.revision);
  protected readonly total = computed(() => {
    this.moment();
    return this.#index.size.toLocaleString('en');
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    inject(DestroyRef).onDestroy(inject(NgZone).runOutsideAngular(() => keepPageClearOf(host)));
  }

  protected show(choice: Choice): void {
    const details = this.details().nativeElement;
    // In a narrow window, the details take the place of the row that has the focus.
    const replacesList = !details.offsetWidth;
    this.chosen.set(choice);
    this.pane.set('Details');
    if (replacesList) afterNextRender(() => details.focus(), { injector: this.#injector });
  }
}
