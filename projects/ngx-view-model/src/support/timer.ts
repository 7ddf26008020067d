import type { NgZone } from '@angular/core';

/** A longer delay overflows, and `setTimeout` fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * Starts a timer of any length, and returns a function that stops it. It waits outside the zone, so
 * that a zone.js application is stable before it fires.
 */
export function setTimer(zone: NgZone | null | undefined, run: () => void, ms: number): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const fire = zone ? (): void => zone.run(run) : run;
  const wait = (): void => {
    const step = Math.min(ms, MAX_TIMEOUT_MS);
    ms -= step;
    timer = setTimeout(ms > 0 ? wait : fire, step);
  };
  if (zone) zone.runOutsideAngular(wait);
  else wait();
  return () => clearTimeout(timer);
}
