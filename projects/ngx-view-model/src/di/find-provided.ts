import type { Injector, ProviderToken } from '@angular/core';
import { start } from '../core/hooks/start';
import { instanceOf } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';
import type { Settings } from '../core/instance/settings';
import { followingProviderOf } from './following-provider';

/** A call with options never consults a provider. */
export function hasOptions(options: object): boolean {
  return Object.keys(options).some((name) => name !== 'injector' && name !== 'optional');
}

/** What DI provides: an instance, or a `FollowingProvider` that has it. Must be untracked. */
export function findProvided(
  type: ViewModelType,
  settings: Settings,
  injector: Injector,
): object | undefined {
  const ask = (): object | undefined =>
    injector.get(type as ProviderToken<object>, null) ?? undefined;
  const provider = settings.standIn?.(injector) ? undefined : followingProviderOf(type, injector);
  const value = provider ? provider.unlessOverridden(ask) : ask();
  // Whoever reads it now may be about to show it, so `onInit` waits no longer than it must.
  const instance = instanceOf(value);
  if (instance) start(instance);
  return value;
}
