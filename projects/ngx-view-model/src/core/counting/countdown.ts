import { NgZone } from '@angular/core';
import type { Instance } from '../instance/instance';

/** A longer delay overflows, and the timer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Runs the `keepAliveMs` of an unheld instance. */
export function startCountdown(
  instance: Instance,
  ms: number,
  then: (instance: Instance) => void,
): void {
  const root = instance.runtime?.injector;
  if (!root || root.destroyed) return;
  const elapse = (): void => {
    if (ms > MAX_TIMEOUT_MS) startCountdown(instance, ms - MAX_TIMEOUT_MS, then);
    else then(instance);
  };
  // Outside the zone, or a zone.js application would not be stable until it fires.
  const timer = root
    .get(NgZone)
    .runOutsideAngular(() => setTimeout(elapse, Math.min(ms, MAX_TIMEOUT_MS)));
  instance.countdown = { timer, endsAt: Date.now() + ms };
}

export function stopCountdown(instance: Instance): void {
  if (instance.countdown) clearTimeout(instance.countdown.timer);
  instance.countdown = undefined;
}
