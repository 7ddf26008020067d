import { setTimer } from '../../support/timer';
import type { Instance } from '../instance/instance';

/** Runs the `keepAliveMs` of an unheld instance. */
export function startCountdown(
  instance: Instance,
  ms: number,
  then: (instance: Instance) => void,
): void {
  const { runtime } = instance;
  if (!runtime || runtime.injector.destroyed) return;
  const stop = setTimer(runtime.zone, () => then(instance), ms);
  instance.countdown = { stop, endsAt: Date.now() + ms };
}

export function stopCountdown(instance: Instance): void {
  instance.countdown?.stop();
  instance.countdown = undefined;
}
