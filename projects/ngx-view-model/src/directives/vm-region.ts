import {
  booleanAttribute,
  DestroyRef,
  Directive,
  effect,
  inject,
  input,
  type Signal,
  untracked,
} from '@angular/core';
import { type Activity, activityFor } from '../activity/activity-of';
import { Region, REGION } from '../activity/region';
import { regionSubject } from '../activity/subject';
import { RUNTIME } from '../core/counting/runtime';

function createRegion(): Region {
  return new Region(inject(RUNTIME), inject(REGION, { skipSelf: true, optional: true }));
}

/**
 * Gives a part of the page one `Activity`. The region covers the queries, commands, drafts and view
 * models of the components at or below its element, and can pause them.
 *
 * To make a whole component a region, list this directive in its `hostDirectives`.
 *
 * @example
 * ```html
 * <section vmRegion #orders="vmRegion" [vmRegionPaused]="tab() !== 'orders'">
 *   <button [disabled]="orders.isFetching()" (click)="orders.reload()">Refresh</button>
 *   <app-order-list />
 * </section>
 * ```
 */
@Directive({
  selector: '[vmRegion]',
  exportAs: 'vmRegion',
  // A token of its own, so that a view model on the same element finds it while that is being built.
  providers: [{ provide: REGION, useFactory: createRegion }],
})
export class VmRegion implements Activity {
  /**
   * With `true`, the components in the region count as hidden. Their view models get `onPause`, stop
   * polling, and put off reloads until the region resumes.
   */
  readonly vmRegionPaused = input(false, { transform: booleanAttribute });

  readonly #region = inject(REGION);
  readonly #activity = activityFor(regionSubject(inject(RUNTIME), this.#region));
  /** {@inheritDoc Activity.isFetching} */
  readonly isFetching: Signal<boolean> = this.#activity.isFetching;
  /** {@inheritDoc Activity.isRunning} */
  readonly isRunning: Signal<boolean> = this.#activity.isRunning;
  /** {@inheritDoc Activity.isDirty} */
  readonly isDirty: Signal<boolean> = this.#activity.isDirty;

  constructor() {
    const region = this.#region;
    region.isPaused = this.vmRegionPaused;
    effect(() => {
      this.vmRegionPaused();
      untracked(() => region.pauseChanged());
    });
    inject(DestroyRef).onDestroy(() => region.forgetAskers());
  }

  /** {@inheritDoc Activity.reload} */
  reload(): Promise<void> {
    return this.#activity.reload();
  }
}
