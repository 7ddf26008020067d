import {
  EnvironmentInjector,
  type EnvironmentProviders,
  inject,
  type InjectOptions,
  provideEnvironmentInitializer,
  type ProviderToken,
} from '@angular/core';
import {
  _INTERNALS,
  createViewModelHolder,
  type ViewModelKey,
  type ViewModelType,
} from 'ngx-view-model';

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
  return provideEnvironmentInitializer(() => {
    inject(_INTERNALS).overrides.set(type, createFake);
    provideAsLastResort(type, inject(EnvironmentInjector));
  });
}

/**
 * An ordinary provider would replace one that the testing module has, and would make refs share a
 * fake where each has a private instance. So this answers only a lookup that would otherwise fail.
 */
function provideAsLastResort(type: ViewModelType, injector: EnvironmentInjector): void {
  const get = injector.get.bind(injector);
  let fake: object | undefined;
  const lookUp = (
    token: ProviderToken<unknown>,
    notFound?: unknown,
    options?: InjectOptions,
  ): unknown => {
    if (token !== type) return get(token, notFound, options);
    const provided = get(token, null, options) ?? fake;
    if (provided || notFound === null) return provided ?? null;
    return (fake = createViewModelHolder({ injector }).get(type));
  };
  injector.get = lookUp as EnvironmentInjector['get'];
}
