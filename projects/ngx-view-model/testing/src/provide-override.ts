import {
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
} from '@angular/core';
import { _INTERNALS, type ViewModelKey, type ViewModelType } from 'ngx-view-model';
import { provideAsLastResort } from './last-resort';

/**
 * In the testing module's providers: replaces every instance of the class, provided or keyed. It
 * also serves a child that injects the class and is tested without the parent that provides it.
 *
 * @example
 * ```ts
 * providers: [provideViewModelOverride(ProductVm, (key) => ({ name: signal(`Product ${key}`) }))]
 * ```
 */
export function provideViewModelOverride<T extends object>(
  type: ViewModelType<T>,
  createFake: (key: ViewModelKey | undefined) => NoInfer<Partial<T>>,
): EnvironmentProviders {
  // An injector makes all its initializers before it runs any, and imported modules are built by
  // initializers. So the work is done in the factory, and the order of the providers does not matter.
  const useFactory = (): (() => void) => {
    inject(_INTERNALS).overrides.set(type, createFake);
    provideAsLastResort(type, inject(EnvironmentInjector));
    return () => undefined;
  };
  return makeEnvironmentProviders([{ provide: ENVIRONMENT_INITIALIZER, multi: true, useFactory }]);
}
