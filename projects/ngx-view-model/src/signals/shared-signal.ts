import { signal, type WritableSignal } from '@angular/core';
import type { ViewModelKey } from '../core/instance/options';
import { createViewModelHolder } from '../di/holder';
import { invalidKey } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';

export class SharedSignal {
  constructor(readonly value: WritableSignal<unknown>) {}
}

/**
 * Returns a writable signal that is shared by every caller with the same key. Only the first
 * caller's `initial` is used. When the last caller ends, the value is forgotten after that render.
 *
 * @example
 * ```ts
 * readonly sidebarOpen = sharedSignal('sidebar-open', false);
 * ```
 */
export function sharedSignal<T>(
  key: ViewModelKey,
  initial: T,
  options?: InjectorOption,
): WritableSignal<T> {
  const injector = requireInjector(sharedSignal, options);
  // To a view model these mean no key and a key function; here they would quietly share nothing.
  if ((key as unknown) == null || typeof key === 'function') throw invalidKey(SharedSignal, key);
  const factory = (): SharedSignal => new SharedSignal(signal(initial));
  return createViewModelHolder({ injector }).get(SharedSignal, { key, factory })
    .value as WritableSignal<T>;
}
