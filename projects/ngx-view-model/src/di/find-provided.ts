import type { Injector, ProviderToken } from '@angular/core';
import { instanceOf } from '../lifetime/instance';
import type { ViewModelType } from '../lifetime/options';
import { startWhenReady } from '../lifetime/start';

/** The instance that DI provides, for a caller that gave no options. Must be untracked. */
export function findProvided(
  type: ViewModelType,
  options: object,
  injector: Injector,
): object | undefined {
  if (Object.keys(options).some((name) => name !== 'injector')) return undefined;
  const value = injector.get(type as ProviderToken<object>, null) ?? undefined;
  // Whoever reads it now may be about to show it, so `onInit` waits no longer than it must.
  const instance = instanceOf(value);
  if (instance) startWhenReady(instance);
  return value;
}
