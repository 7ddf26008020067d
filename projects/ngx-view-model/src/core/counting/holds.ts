import { type DestroyRef, EnvironmentInjector, type Injector } from '@angular/core';
import { warnOfStoppedEffects } from '../../errors/warnings';
import { callHook } from '../hooks/call-hook';
import {
  canBeTaken,
  type Hold,
  type Instance,
  instanceBehind,
  tellWatchers,
} from '../instance/instance';
import { startCountdown, stopCountdown } from './countdown';

/** Adds a counted reference. One on an instance that has ended counts for nothing. */
export function hold(instance: Instance, holder: Injector, provides = false): Hold {
  const added: Hold = { instance, holder, provides };
  if (instance.ended) return added;
  stopCountdown(instance);
  instance.holds.add(added);
  const dependent = instanceBehind(holder);
  if (dependent) (dependent.dependencies ??= new Set()).add(added);
  instance.runtime?.emit('hold', instance, added);
  return added;
}

/** Removes a hold. The last one to go ends the instance: now, after the next render, or on a timer. */
export function release(released: Hold): void {
  const { instance } = released;
  instanceBehind(released.holder)?.dependencies?.delete(released);
  if (!instance.holds.delete(released)) return;
  instance.runtime?.emit('release', instance, released);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && released.provides && !instance.scope) {
    if (instance.holds.size && !(released.holder instanceof EnvironmentInjector)) {
      instance.runtime?.schedule(instance, warnIfOutlived);
    }
  }
  if (!instance.ended) tellWatchers(instance);
  if (instance.holds.size || instance.ended) return;
  if (!canBeTaken(instance)) end(instance);
  else if (!instance.keepAliveMs) instance.runtime?.schedule(instance, endIfUnheld);
  else if (instance.keepAliveMs < Infinity) startCountdown(instance, instance.keepAliveMs, end);
}

/** For a hold that lasts as long as its holder. */
export function releaseWithHolder(kept: Hold, lifetime: DestroyRef): void {
  if (lifetime.destroyed) release(kept);
  // A view model releases its holds itself, after its cleanups.
  else if (!instanceBehind(lifetime)) lifetime.onDestroy(release.bind(undefined, kept));
}

function endIfUnheld(instance: Instance): void {
  if (!instance.holds.size && !instance.keepAliveMs) end(instance);
}

function warnIfOutlived(instance: Instance): void {
  const { ended, cleanups, runtime } = instance;
  // Each effect and resource adds a cleanup.
  if (!ended && cleanups?.size && runtime) warnOfStoppedEffects(runtime, instance.type);
}

/** The one way in which an instance ends. Calling it again does nothing. */
export function end(instance: Instance): void {
  // Only the end of a scope finds holders here. View models among them end first.
  for (const { holder } of instance.holds) {
    const dependent = instanceBehind(holder);
    if (dependent) end(dependent);
  }
  if (instance.ended) return;
  const { scope, identity, runtime } = instance;
  const wasBuilt = instance.stage !== 'building';
  instance.stage = 'ended';
  stopCountdown(instance);
  if (scope && identity) {
    // First of all, so that a hook which asks for the same key gets a new instance.
    if (canBeTaken(instance)) Reflect.deleteProperty(scope.byId, identity.id);
    scope.members.delete(instance);
  }

  if (wasBuilt) callHook(instance, 'onDispose');
  if (instance.cleanups) {
    for (const cleanup of instance.cleanups) cleanup();
    instance.cleanups = undefined;
  }
  if (wasBuilt) {
    runtime?.live.delete(instance);
    runtime?.emit('dispose', instance);
  }
  instance.dependencies?.forEach(release);
}
