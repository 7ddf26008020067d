import { effect, EnvironmentInjector, untracked } from '@angular/core';
import type { Instance } from '../instance/instance';
import type { ViewModelOptions } from '../instance/options';
import type { Hooks } from './hooks';

/** An element's effects run after its inputs are set and before its component's template. */
export function afterInputs(instance: Instance, run: () => void): void {
  if (isOver(instance) || !instance.runtime) return;
  untracked(() => {
    const once = effect(
      () => {
        once.destroy();
        untracked(run);
      },
      { injector: instance.injector },
    );
  });
}

/** Whether it is too late to register anything with Angular for this instance. */
export function isOver(instance: Instance): boolean {
  return instance.ended || !!instance.runtime?.injector.destroyed;
}

/** On an element, a provider's `args` function may read inputs that are not set yet without failing. */
export function awaitsInputs(
  { scope, parent, value }: Instance,
  { args }: ViewModelOptions,
): boolean {
  const readsInputs =
    typeof args === 'function' && !scope && !(parent instanceof EnvironmentInjector);
  return readsInputs && !!(value as Hooks).onInit;
}
