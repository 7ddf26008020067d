import { setTimer } from '../../support/timer';
import type { Instance } from '../instance/instance';

/** A longer delay overflows, and the timer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Runs the `keepAliveMs` of an unheld instance. */
export function startCountdown(
  instance: Instance,
  ms: number,
  then: (instance: Instance) => void,
): void {
  const { runtime } = instance;
  if (!runtime || runtime.injector.destroyed) return;
  const elapse = (): void => {
    if (ms > MAX_TIMEOUT_MS) startCountdown(instance, ms - MAX_TIMEOUT_MS, then);
    else then(instance);
  };
  const timer = setTimer(runtime.zone, elapse, Math.min(ms, MAX_TIMEOUT_MS));
  instance.countdown = { timer, endsAt: Date.now() + ms };
}

export function stopCountdown(instance: Instance): void {
  if (!instance.countdown) return;
  clearTimeout(instance.countdown.timer);
  instance.countdown = undefined;
}
