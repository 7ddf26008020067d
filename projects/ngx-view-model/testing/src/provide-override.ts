import { type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { _INTERNALS, type ViewModelKey, type ViewModelType } from 'ngx-view-model';

/** In the testing module's providers: replaces every instance of the class, provided or keyed. */
export function provideViewModelOverride<T extends object>(
  type: ViewModelType<T>,
  createFake: (key: ViewModelKey | undefined) => NoInfer<Partial<T>>,
): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    inject(_INTERNALS).overrides.set(type, createFake);
  });
}
