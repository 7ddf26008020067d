import { EnvironmentInjector, runInInjectionContext, untracked } from '@angular/core';
import type { Instance } from '../instance/instance';
import type { ViewModelOptions } from '../instance/options';
import { afterInputs } from './after-inputs';
import { hookOf } from './call-hook';
import { watchMembers } from './first-read';
import { isReady, start } from './start';

/**
 * Starts the instance of a provider. On an element, an `args` function may read inputs that are not
 * set yet without failing, so `onInit` waits until they are known to be.
 */
export function startProvided(instance: Instance, { args }: ViewModelOptions): void {
  const { scope, parent, value, stage } = instance;
  const mayBeEarly =
    typeof args === 'function' &&
    !scope &&
    !(parent instanceof EnvironmentInjector) &&
    stage === 'built' &&
    hookOf(instance, 'onInit') &&
    isReady(instance) &&
    injectsAnything(args as () => unknown);
  if (!mayBeEarly) {
    start(instance);
    return;
  }
  const now = (): void => {
    restore();
    untracked(() => {
      start(instance);
    });
  };
  const restore = watchMembers(value as object, now);
  afterInputs(instance, now);
}

/** A function in `providers` has no other way to reach an input. */
function injectsAnything(read: () => unknown): boolean {
  let injects = false;
  try {
    runInInjectionContext(
      {
        get: (): never => {
          injects = true;
          throw read;
        },
      },
      read,
    );
  } catch {
    // Stopped at its first injection.
  }
  return injects;
}
