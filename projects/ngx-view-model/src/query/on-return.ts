import { isPlatformBrowser } from '@angular/common';
import { DOCUMENT, PLATFORM_ID, untracked } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { Instance, type Runtime } from '../core/instance/instance';
import { onEnd } from '../core/instance/on-end';
import { isAway, onComeBack } from '../registry/come-back';
import { isInvalidated } from '../registry/invalidate';

/** Each application's callbacks for `online`, behind one listener. */
const ONLINE = /* @__PURE__ */ new WeakMap<Runtime, Set<() => void>>();

/** Calls back when the owner is taken again or resumed, or is in use as the browser comes back online. */
export function onReturn(owner: Owner, callback: () => void): void {
  const { runtime } = owner;
  if (!runtime) return;
  const instance = owner.instance ?? recordFor(owner);
  const check = (): void => {
    // An invalidation that has been waiting reloads everything anyway.
    if (!isAway(instance) && !isInvalidated(instance)) untracked(callback);
  };
  onComeBack(instance, check);
  if (isPlatformBrowser(runtime.injector.get(PLATFORM_ID))) owner.onEnd(onOnline(runtime, check));
}

/** A component or a service is visible as a private view model of it would be. */
function recordFor({ injector, runtime }: Owner): Instance {
  const instance = new Instance(Object, injector, runtime);
  const onDestroy = (callback: () => void): (() => void) => onEnd(injector, callback);
  instance.injector = { get: injector.get.bind(injector), onDestroy, destroyed: false };
  instance.stage = 'started';
  instance.holds.add({ instance, holder: injector, provides: false });
  return instance;
}

function onOnline(runtime: Runtime, callback: () => void): () => void {
  let callbacks = ONLINE.get(runtime);
  if (!callbacks) {
    const all = (callbacks = new Set());
    const window = runtime.injector.get(DOCUMENT).defaultView;
    const tell = (): void => {
      for (const next of [...all]) next();
    };
    ONLINE.set(runtime, all);
    window?.addEventListener('online', tell);
    onEnd(runtime.injector, () => window?.removeEventListener('online', tell));
  }
  callbacks.add(callback);
  return callbacks.delete.bind(callbacks, callback);
}
