/** Whether anybody uses the owner of a state, and when that changes. */
import { isPlatformBrowser } from '@angular/common';
import { DOCUMENT, Injector, PLATFORM_ID, untracked } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { isPaused, watchVisibility } from '../core/hooks/visibility';
import {
  addWatcher,
  Instance,
  instanceBehind,
  isInUse,
  type Runtime,
} from '../core/instance/instance';
import { onEnd } from '../core/instance/on-end';
import type { Task } from './task';

/** Each application's callbacks for `online`, behind one listener. */
const ONLINE = /* @__PURE__ */ new WeakMap<Runtime, Set<() => void>>();

/** Whether nobody holds the instance, or it is paused. */
export function isAway(instance: Instance): boolean {
  return !isInUse(instance) || (!!instance.runtime && isPaused(instance, instance.runtime));
}

/**
 * Whether only `keepAliveMs` keeps the instance: its own, or that of the view models that hold it.
 *
 * @param countsCalls Whether a command that is finishing counts as a holder.
 */
export function isOnlyKept(instance: Instance | undefined, countsCalls = false): boolean {
  if (!instance || instance.keepAliveMs === Infinity || instance.stage === 'building') return false;
  let isHeldByKept = false;
  for (const { holder } of instance.holds) {
    if (holder === Injector.NULL && !countsCalls) continue;
    isHeldByKept = isOnlyKept(instanceBehind(holder), countsCalls);
    if (!isHeldByKept) return false;
  }
  return isHeldByKept || instance.keepAliveMs > 0;
}

/** Runs the next request of a task now, or once its owner is taken again. */
export function whenHeld(task: Task<unknown>, run: () => void): void {
  const { instance } = task.owner;
  // A finishing command may be waiting for this very request, and nothing else would end its hold.
  if (!instance || !isOnlyKept(instance, true)) return run();
  task.setParked(true);
  const stop = watchPresence(instance, () => {
    if (isOnlyKept(instance, true)) return;
    stop();
    task.setParked(false);
    run();
  });
}

/** Calls back whenever the instance may have come into use or gone out of it. Returns a function that stops that. */
export function watchPresence(instance: Instance, callback: () => void): () => void {
  const stop = addWatcher(instance, () => untracked(callback));
  const { runtime } = instance;
  if (runtime && isInBrowser(runtime)) watchVisibility(instance, runtime);
  return stop;
}

/** A component or a service is present as a private view model of it would be. */
export function presenceOf({ instance, injector, runtime }: Owner): Instance {
  if (instance) return instance;
  const record = new Instance(Object, injector, runtime);
  const onDestroy = (callback: () => void): (() => void) => onEnd(injector, callback);
  record.injector = { get: injector.get.bind(injector), onDestroy, destroyed: false };
  record.stage = 'started';
  record.holds.add({ instance: record, holder: injector, provides: false });
  return record;
}

export function isInBrowser({ injector }: Runtime): boolean {
  return !injector.destroyed && isPlatformBrowser(injector.get(PLATFORM_ID));
}

/** Calls back each time that the browser is back online, until the owner ends. */
export function watchOnline(owner: Owner, callback: () => void): void {
  const { runtime } = owner;
  if (!runtime || !isInBrowser(runtime)) return;
  const callbacks = ONLINE.get(runtime) ?? listenForOnline(runtime);
  callbacks.add(callback);
  owner.onEnd(() => callbacks.delete(callback));
}

function listenForOnline(runtime: Runtime): Set<() => void> {
  const callbacks = new Set<() => void>();
  const window = runtime.injector.get(DOCUMENT).defaultView;
  const tell = (): void => {
    for (const callback of [...callbacks]) untracked(callback);
  };
  ONLINE.set(runtime, callbacks);
  window?.addEventListener('online', tell);
  onEnd(runtime.injector, () => window?.removeEventListener('online', tell));
  return callbacks;
}
