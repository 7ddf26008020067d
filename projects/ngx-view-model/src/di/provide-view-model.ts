import { DestroyRef, inject, INJECTOR, type Provider, untracked } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { requestFor } from '../core/building/request';
import { releaseWithHolder } from '../core/counting/holds';
import { startProvided } from '../core/hooks/start-provided';
import { identify } from '../core/instance/identity';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { type Settings, settingsOf } from '../core/instance/settings';
import { FollowingProvider } from './following-provider';
import { markOf } from './provider-mark';
import type { ViewModelClass } from './sharing';

/**
 * Provides an instance, made on first injection and held by whatever lists the provider. With a key
 * function, every `injectViewModel(Vm)` at or below it follows the key.
 *
 * @example
 * ```ts
 * providers: [provideViewModel(ProductVm, { key: () => inject(ProductPage).id() })]
 * ```
 */
export function provideViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  options: NoInfer<ViewModelOptions<T, K>> = {},
): Provider {
  const settings = settingsOf(type, options);
  const { key, needsKey, standIn } = settings;
  // An optional ref must be able to learn that the key is missing without building anything.
  const follows = key == null ? needsKey || 'key' in settings : typeof key === 'function';
  const provide = (): unknown =>
    standIn?.(inject(INJECTOR)) ?? (follows ? provideFollowing : provideFixed)(type, settings);
  const provider = { provide: type, useFactory: (): unknown => untracked(provide) };
  if (!follows && !standIn && key == null) return provider;
  const mark = (): unknown => follows && new FollowingProvider(type, settings, inject(INJECTOR));
  return [provider, { provide: markOf(type), useFactory: mark }];
}

function provideFixed(type: ViewModelType, settings: Settings): unknown {
  const holder = inject(INJECTOR);
  const lifetime = holder.get(DestroyRef);
  const kept = acquire(requestFor(type, settings, holder, identify(type, settings, holder)));
  const { instance } = kept;
  kept.provides = true;
  releaseWithHolder(kept, lifetime);
  startProvided(instance, settings);
  return instance.value;
}

function provideFollowing(type: ViewModelType, settings: Settings): unknown {
  const provider = inject(markOf(type), { self: true, optional: true });
  // TestBed can move this factory to an injector that lacks the mark.
  return provider ? (provider as FollowingProvider).give() : provideFixed(type, settings);
}
