import type { NgZone } from '@angular/core';

/** A timer outside the zone, so that a zone.js application is stable before it fires. */
export function setTimer(
  zone: NgZone | null | undefined,
  run: () => void,
  ms: number,
): ReturnType<typeof setTimeout> {
  if (!zone) return setTimeout(run, ms);
  return zone.runOutsideAngular(() => setTimeout(zone.run.bind(zone, run), ms));
}
