import { runInInjectionContext, untracked } from '@angular/core';
import { type Instance, isElementInjector } from '../instance/instance';
import { afterInputs } from './after-inputs';
import { hasHook } from './call-hook';
import { watchFirstRead } from './first-read';
import { isReady, start } from './start';

/**
 * Starts an instance that a provider is about to hand to `inject()`. On an element, an `args`
 * function may read inputs that are not set yet without failing, so `onInit` waits until they are
 * known to be set.
 */
export function startProvided(instance: Instance, args: unknown): void {
  const mayBeEarly =
    typeof args === 'function' &&
    !instance.scope &&
    isElementInjector(instance.parent) &&
    instance.stage === 'built' &&
    hasHook(instance, 'onInit') &&
    isReady(instance) &&
    injectsAnything(args as () => unknown);
  if (!mayBeEarly) {
    start(instance);
    return;
  }
  const startNow = (): void => {
    stopWatching();
    untracked(() => start(instance));
  };
  const stopWatching = watchFirstRead(instance.value as object, startNow);
  // A ref that is read starts the instance too.
  (instance.watchers ??= new Set()).add(stopWatching);
  afterInputs(instance, startNow);
}

/** A function in `providers` has no other way to reach an input than to inject something. */
function injectsAnything(read: () => unknown): boolean {
  let injects = false;
  const get = (): never => {
    injects = true;
    throw read;
  };
  try {
    runInInjectionContext({ get }, read);
  } catch {
    // The function was stopped at its first injection.
  }
  return injects;
}
