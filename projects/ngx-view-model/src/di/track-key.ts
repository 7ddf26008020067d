import { computed, type Injector, isSignal } from '@angular/core';
import { warnIfNotFollowed } from '../core/counting/render-checks';
import type { Blueprint } from '../core/instance/blueprint';
import { identify, type Identity } from '../core/instance/identity';

/** Gives the current key, and tracks the signals that decide it. */
export type ReadKey = () => Identity | undefined;

/** Like `identify`, but a key function runs again only when its signals have changed. */
export function trackKey(blueprint: Blueprint, injector: Injector): ReadKey {
  if (typeof blueprint.key !== 'function') {
    const identity = identify(blueprint, injector);
    return () => identity;
  }
  // A destroyed environment injector refuses to be a context even for a key that injects nothing.
  const context: Injector = { get: injector.get.bind(injector) };
  const evaluate: ReadKey = () => identify(blueprint, context);
  let tracked: ReadKey | undefined;

  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isSignal(blueprint.key)) {
    const readFollowed = (): unknown => (tracked ?? (() => undefined))()?.id;
    warnIfNotFollowed(
      blueprint.type,
      'key',
      injector,
      readFollowed,
      () => tracked && evaluate()?.id,
    );
  }
  return () => {
    tracked ??= computed(evaluate, { equal: isSameIdentity });
    try {
      return tracked();
    } catch (error) {
      // A `computed` that failed before it read any signal would give that error for good.
      tracked = undefined;
      throw error;
    }
  };
}

function isSameIdentity(a: Identity | undefined, b: Identity | undefined): boolean {
  return a?.id === b?.id;
}
