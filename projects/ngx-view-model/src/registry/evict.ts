import { untracked } from '@angular/core';
import { LoadableState, loadableOf } from '../async/loadable-state';
import { end } from '../core/counting/holds';
import { statesOf } from '../core/counting/owner';
import { canBeTaken, type Hold, type Instance, instanceBehind } from '../core/instance/instance';
import type { _LifetimeObserver } from '../core/instance/internals';
import { warnOfKeptAfterEviction } from '../errors/warnings';

/** Ends shared instances, whatever their lifetime. One that has a fixed holder lasts, but cannot be taken. */
export function evict(instances: readonly Instance[]): void {
  const observers = instances[0]?.runtime?.observers;
  // Private dependencies end along with them, and have the same user's data.
  const forgetEnded: _LifetimeObserver = (event, instance) => {
    if (event === 'dispose') forgetValues(instance as Instance);
  };
  observers?.add(forgetEnded);
  try {
    endAll(instances);
  } finally {
    observers?.delete(forgetEnded);
  }
  for (const kept of instances) {
    if (kept.ended) continue;
    forgetValuesAtEnd(kept);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && kept.runtime) {
      warnOfKeptAfterEviction(kept.runtime, kept);
    }
  }
}

/** So nothing that was derived from the instance goes on showing a former user's data. */
function forgetValues(instance: Instance): void {
  untracked(() => {
    for (const state of statesOf(instance)) state.forget();
    // An `AsyncViewModel` lists its state only on first use, but has its `initial` value before that.
    const own = loadableOf(instance.value);
    if (own instanceof LoadableState) own.forget();
  });
}

function forgetValuesAtEnd(instance: Instance): void {
  instance.injector.onDestroy(() => {
    forgetValues(instance);
    for (const held of instance.dependencies ?? []) {
      if (!held.instance.scope) forgetValuesAtEnd(held.instance);
    }
  });
}

function endAll(instances: readonly Instance[]): void {
  // All of them first, so that no hook or listener of one gets hold of another.
  for (const instance of instances) {
    const { scope, identity, runtime } = instance;
    if (typeof ngDevMode === 'undefined' || ngDevMode) runtime?.emit('evict', instance);
    if (scope && identity && canBeTaken(instance)) Reflect.deleteProperty(scope.byId, identity.id);
  }

  // A parent keeps its dependencies through its own `onDispose`, so its refs move last, if it lasts.
  const evicted = new Set(instances);
  const isInEvicted = ({ holder }: Hold): boolean => {
    let owner = instanceBehind(holder);
    while (owner && !evicted.has(owner)) owner = instanceBehind(owner.parent);
    return !!owner;
  };
  for (const movesAll of [false, true]) {
    for (const instance of instances) {
      // Copied, since a provider that moves takes the holds of its refs along, and they must hear too.
      for (const held of [...instance.holds]) if (movesAll || !isInEvicted(held)) held.moveTo?.();
      if (!instance.holds.size) end(instance);
    }
  }
}
