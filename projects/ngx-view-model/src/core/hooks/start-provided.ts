import { EnvironmentInjector, untracked } from '@angular/core';
import type { Instance } from '../instance/instance';
import type { ViewModelOptions } from '../instance/options';
import { afterInputs } from './after-inputs';
import { watchMembers } from './first-read';
import type { Hooks } from './hooks';
import { isReady, start } from './start';

/**
 * Starts the instance of a provider. On an element, an `args` function may read inputs that are not
 * set yet without failing, so `onInit` waits until they are known to be.
 */
export function startProvided(instance: Instance, { args }: ViewModelOptions): void {
  const { scope, parent, value, stage } = instance;
  const readsInputs =
    typeof args === 'function' && !scope && !(parent instanceof EnvironmentInjector);
  if (!readsInputs || stage !== 'built' || !(value as Hooks).onInit || !isReady(instance)) {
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
