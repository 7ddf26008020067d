import type { EnvironmentInjector, InjectOptions, ProviderToken } from '@angular/core';
import { createViewModelHolder, type ViewModelType } from 'ngx-view-model';

/**
 * Makes the testing module's injector answer an `inject(Vm)` that would otherwise fail. See "Tricks"
 * in docs/architecture.md.
 *
 * An ordinary provider would replace one that the testing module has, and would make refs share a
 * fake where each has a private instance. So the injector's `get` is wrapped.
 */
export function provideAsLastResort(type: ViewModelType, injector: EnvironmentInjector): void {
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
