import { computed, DestroyRef, inject, NgZone, type Signal, signal } from '@angular/core';

const REFRESH_MS = 500;

/** A time at which to look at the instances. Two are never equal, even within a millisecond. */
export interface Moment {
  readonly now: number;
}

/** A new moment for each revision, and twice a second for ages, countdowns and plain fields. */
export function injectMoment(revision: () => unknown): Signal<Moment> {
  const ticks = signal(0);
  const timer = inject(NgZone).runOutsideAngular(() =>
    setInterval(() => ticks.update((count) => count + 1), REFRESH_MS),
  );
  inject(DestroyRef).onDestroy(() => clearInterval(timer));
  return computed(() => {
    revision();
    ticks();
    return { now: Date.now() };
  });
}
