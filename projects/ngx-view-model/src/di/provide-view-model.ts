import {
  DestroyRef,
  EnvironmentInjector,
  inject,
  INJECTOR,
  type Provider,
  untracked,
} from '@angular/core';
import { acquire, requestFor } from '../lifetime/acquire';
import { identify } from '../lifetime/identity';
import type { ViewModelOptions, ViewModelType } from '../lifetime/options';
import { startAfterInputs, startWhenReady } from '../lifetime/start';

/**
 * Provides one fixed instance, made on first injection and held by whatever lists the provider.
 *
 * @example
 * ```ts
 * providers: [provideViewModel(CardVm, { args: () => ({ id: inject(Card).id() }) })]
 * ```
 */
export function provideViewModel<T extends object>(
  type: ViewModelType<T>,
  options: NoInfer<ViewModelOptions<T>> = {},
): Provider {
  const provide = (): unknown => {
    const holder = inject(INJECTOR);
    const lifetime = holder.get(DestroyRef);
    const hold = acquire(requestFor(type, options, holder, identify(type, options, holder)));
    const { instance } = hold;
    hold.provides = true;
    instance.releaseWithHolder(hold, lifetime);
    // On an element, the function may read inputs that are not set yet without failing.
    const readsInputs =
      typeof options.args === 'function' &&
      !instance.scope &&
      !(holder instanceof EnvironmentInjector);
    if (readsInputs && instance.value?.onInit) startAfterInputs(instance);
    else startWhenReady(instance);
    return instance.value;
  };
  return { provide: type, useFactory: () => untracked(provide) };
}
