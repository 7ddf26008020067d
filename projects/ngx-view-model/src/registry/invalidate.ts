import { LoadableState } from '../async/loadable-state';
import { callHook, hasHook } from '../core/hooks/call-hook';
import type { Instance } from '../core/instance/instance';
import { isAway, onComeBack } from './come-back';
import { type AnyState, reloadQuietly } from './quiet-reload';

/** Those that wait to be taken or resumed. An entry goes with its instance. */
const WAITING = /* @__PURE__ */ new WeakSet<Instance>();

export function isInvalidated(instance: Instance): boolean {
  return WAITING.has(instance);
}

/** Reloads now, or once it is back in use. Gives the results of the loads that are now under way. */
export function invalidate(instance: Instance): Promise<unknown>[] {
  if (instance.ended || WAITING.has(instance)) return [];
  if (typeof ngDevMode === 'undefined' || ngDevMode) instance.runtime?.emit('invalidate', instance);
  if (!isAway(instance)) return reload(instance);
  WAITING.add(instance);
  const stop = onComeBack(instance, () => {
    stop();
    WAITING.delete(instance);
    reload(instance);
  });
  return [];
}

function reload(instance: Instance): Promise<unknown>[] {
  let states = statesOf(instance);
  for (const state of states) reloadQuietly(state);
  if (instance.stage === 'started' && hasHook(instance, 'onInvalidate')) {
    callHook(instance, 'onInvalidate');
    states = statesOf(instance);
  }
  const results: Promise<unknown>[] = [];
  for (const { task } of states) if (task && !task.isSettled) results.push(task.result);
  return results;
}

function statesOf({ states, value }: Instance): AnyState[] {
  const owned = (states ?? []).map((state) => state.deref()).filter(Boolean) as AnyState[];
  // The fields of a class that is listed bare in `providers` belong to that injector instead.
  for (const field of Object.values(value ?? {})) {
    if (field instanceof LoadableState && !field.owner().instance) owned.push(field as AnyState);
  }
  return owned;
}
