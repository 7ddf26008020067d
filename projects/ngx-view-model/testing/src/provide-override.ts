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
 * Replaces every instance of the class with a fake, whether the instance is provided or asked for
 * by key. List this provider in the testing module.
 *
 * A child component that injects the class also gets the fake when you test it without the parent
 * that provides the class.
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
