import type { Signal } from '@angular/core';
import { type Instance, instanceBehind } from '../core/instance/instance';
import type { ViewModelKey } from '../core/instance/options';
import { missingArgs, outsideViewModel } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';

/**
 * Returns the key of the view model that is being constructed, or `undefined` if it has no key.
 *
 * @example
 * ```ts
 * private readonly id = injectKey<string>();
 * ```
 */
export function injectKey<K extends ViewModelKey | undefined = ViewModelKey | undefined>(
  options?: InjectorOption,
): K {
  return ownInstance(injectKey, options).key as K;
}

/**
 * Returns a signal of the `args` option of the view model that is being constructed. A class that
 * extends `ViewModel` has `this.args` instead.
 *
 * @example
 * ```ts
 * readonly args = injectArgs<{ id: string }>();
 * ```
 */
export function injectArgs<A>(options?: InjectorOption): Signal<A> {
  const instance = ownInstance(injectArgs, options);
  if (!instance.args) throw missingArgs(instance);
  return instance.args as Signal<A>;
}

function ownInstance(caller: { readonly name: string }, options?: InjectorOption): Instance {
  const instance = instanceBehind(requireInjector(caller, options));
  if (!instance) throw outsideViewModel(caller);
  return instance;
}
