import { DestroyRef, type Injector } from '@angular/core';
import { getOptional } from '../../support/get-optional';
import { instanceBehind } from './instance';

/** Each injector's callbacks; they go with the injector. */
const CALLBACKS = /* @__PURE__ */ new WeakMap<Injector, Set<() => void>>();

/** Whether the component, environment injector or view model behind an injector has ended. */
export function hasEnded(injector: Injector): boolean {
  return getOptional(injector, DestroyRef)?.destroyed ?? true;
}

/**
 * `DestroyRef.onDestroy`, but it runs the callback at once if the end has come, and removes it in
 * constant time where Angular searches a list.
 */
export function onEnd(injector: Injector, callback: () => void): () => void {
  const instance = instanceBehind(injector);
  if (instance) return instance.injector.onDestroy(callback);
  if (hasEnded(injector)) {
    callback();
    return () => undefined;
  }
  const callbacks = CALLBACKS.get(injector) ?? connect(injector);
  callbacks.add(callback);
  return () => callbacks.delete(callback);
}

function connect(injector: Injector): Set<() => void> {
  const callbacks = new Set<() => void>();
  CALLBACKS.set(injector, callbacks);
  injector.get(DestroyRef).onDestroy(() => {
    for (const callback of callbacks) callback();
    callbacks.clear();
  });
  return callbacks;
}
