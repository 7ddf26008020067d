import { type AnyState, LoadableState } from '../async/loadable-state';
import { isAway, watchPresence } from '../async/presence';
import { statesOf } from '../core/counting/owner';
import { callHook, hasHook } from '../core/hooks/call-hook';
import { canBeTaken, type Instance, instanceBehind } from '../core/instance/instance';
import { isSameContent } from '../support/content';

/** The instances whose `onInvalidate` waits for them to be taken or resumed. An entry goes with its instance. */
const WAITING = /* @__PURE__ */ new WeakSet<Instance>();

export function isInvalidated(instance: Instance): boolean {
  return WAITING.has(instance);
}

/** Reloads now, or once it is back in use. Gives the results of the loads that are now under way. */
export function invalidate(instance: Instance): Promise<unknown>[] {
  return invalidateWith(instance, loadablesOf);
}

/** The same, for only those of its states that a function gives. */
export function invalidateWith(
  instance: Instance,
  statesToReload: (instance: Instance) => AnyState[],
): Promise<unknown>[] {
  if (instance.ended) return [];
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!WAITING.has(instance)) instance.runtime?.emit('invalidate', instance);
  }
  const mustWait = isAway(instance);
  let states = statesToReload(instance);
  for (const state of states) state.invalidate(mustWait);
  if (mustWait) {
    callHookOnReturn(instance);
    return [];
  }
  if (callInvalidateHook(instance)) states = statesToReload(instance);
  const results: Promise<unknown>[] = [];
  for (const { pendingResult } of states) if (pendingResult) results.push(pendingResult);
  return results;
}

/** The same for one state. Gives the result of the load that is now under way, if there is one. */
export function invalidateState(state: AnyState): Promise<unknown> | undefined {
  if (state.owner().ended) return undefined;
  const mustWait = state.reloads.isAway;
  state.invalidate(mustWait);
  return mustWait ? undefined : state.pendingResult;
}

/**
 * For a write whose view model has ended or been replaced. The visitor may be on a new instance that
 * loaded before the server took the write. For any other instance it does nothing.
 */
export function invalidateSuccessors(former: Instance): void {
  const { runtime, type, identity } = former;
  if (!isGone(former) || !runtime || runtime.injector.destroyed) return;
  const isSuccessor = (other: Instance): boolean =>
    other.type === type &&
    other.identity?.id === identity?.id &&
    // Two replaced instances that edit in `onInvalidate` would invalidate each other without end.
    (former.ended || !isGone(other)) &&
    (!!identity || hasSameArgs(former, other));
  for (const successor of [...runtime.live].filter(isSuccessor)) invalidate(successor);
}

/**
 * Whether an instance has ended, or has been evicted or replaced. A call that is finishing may still keep
 * such an instance, along with its private dependencies.
 */
export function isGone(instance: Instance | undefined): boolean {
  if (!instance || instance.stage === 'building') return false;
  if (instance.ended) return true;
  return instance.scope ? !canBeTaken(instance) : isGone(instanceBehind(instance.parent));
}

function hasSameArgs(a: Instance, b: Instance): boolean {
  try {
    return isSameContent(a.args?.(), b.args?.());
  } catch {
    return true;
  }
}

function callHookOnReturn(instance: Instance): void {
  if (WAITING.has(instance)) return;
  WAITING.add(instance);
  const stop = watchPresence(instance, () => {
    if (isAway(instance)) return;
    stop();
    WAITING.delete(instance);
    callInvalidateHook(instance);
  });
}

function callInvalidateHook(instance: Instance): boolean {
  const isCalled = instance.stage === 'started' && hasHook(instance, 'onInvalidate');
  if (isCalled) callHook(instance, 'onInvalidate');
  return isCalled;
}

export function loadablesOf(instance: Instance): AnyState[] {
  const owned = statesOf(instance).filter(
    (state): state is AnyState => state instanceof LoadableState,
  );
  // The fields of a class that is listed bare in `providers` belong to that injector instead.
  for (const field of Object.values(instance.value ?? {})) {
    if (field instanceof LoadableState && !field.owner().instance) owned.push(field as AnyState);
  }
  return owned;
}
