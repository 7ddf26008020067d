import { DestroyRef, effect, inject, INJECTOR, type Provider, untracked } from '@angular/core';
import { releaseWithHolder } from '../core/counting/holds';
import { startProvided } from '../core/hooks/start-provided';
import { identify, type Identity } from '../core/instance/identity';
import type { Instance } from '../core/instance/instance';
import type { ViewModelKey, ViewModelOptions } from '../core/instance/options';
import { settingsOf } from '../core/instance/settings';
import { warnOfFixedInstance } from '../errors/warnings';
import { explainKey, holdProvided, type Mark, markToken } from './provider-mark';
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
  const follows = key == null ? !!needsKey || 'key' in settings : typeof key === 'function';
  const provide = (): unknown => {
    const injector = inject(INJECTOR);
    // TestBed can move this factory to an injector that lacks the mark.
    const mark = follows && inject(markToken(type), { self: true, optional: true });
    return standIn?.(injector) ?? give(mark || { type, settings, injector });
  };
  const provider = { provide: type, useFactory: (): unknown => untracked(provide) };
  if (!follows && !standIn && key == null) return provider;
  const mark = (): Mark | false => follows && { type, settings, injector: inject(INJECTOR) };
  return [provider, { provide: markToken(type), useFactory: mark }];
}

/** The injector keeps what a factory gives, so the instance stays held, whatever becomes of the key. */
function give(mark: Mark): unknown {
  const { type, settings, injector } = mark;
  const isForRef = mark.isAsked?.();
  const given: Mark['given'] = (mark.given = {});
  let identity: Identity | undefined;
  try {
    identity = identify(type, settings, injector);
  } catch (error) {
    throw explainKey(type, error);
  }
  const lifetime = injector.get(DestroyRef);
  const held = holdProvided(mark, identity);
  const { instance } = held;
  releaseWithHolder(held, lifetime);
  startProvided(instance, settings);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && typeof settings.key === 'function') {
    if (!isForRef && !lifetime.destroyed) warnOnMove(mark, instance, identity);
  }
  return (given.value = instance.value);
}

function warnOnMove({ type, settings, injector }: Mark, kept: Instance, first?: Identity): void {
  const check = (): void => {
    try {
      const now = identify(type, settings, injector);
      if (now?.id !== first?.id) warnOfFixedInstance(kept.runtime ?? injector, kept, now?.key);
    } catch {
      // The next read of a ref throws it.
    }
  };
  if (kept.runtime) effect(check, { injector });
}
