import { type Signal, untracked } from '@angular/core';
import { notAlive } from '../errors';
import { acquire, findShared, requestFor } from '../lifetime/acquire';
import { type InjectorOption, requireInjector } from '../lifetime/context';
import { SINGLETON } from '../lifetime/identity';
import type { ViewModelKeyOption, ViewModelType } from '../lifetime/options';
import { Follower } from './follower';

export interface ExistingViewModelOptions extends InjectorOption {
  /** With no key: the singleton, else the newest shared instance. */
  readonly key?: ViewModelKeyOption;
  /** Gives `undefined` until the instance appears, instead of throwing. */
  readonly optional?: boolean;
}

/**
 * Holds a shared instance that something else has created. It never builds one.
 *
 * @example
 * ```ts
 * readonly editor = injectExistingViewModel(EditorVm, { key: this.id, optional: true });
 * ```
 */
export function injectExistingViewModel<T extends object>(
  type: ViewModelType<T>,
  options?: ExistingViewModelOptions & { readonly optional?: false },
): Signal<T>;
export function injectExistingViewModel<T extends object>(
  type: ViewModelType<T>,
  options: ExistingViewModelOptions,
): Signal<T | undefined>;
export function injectExistingViewModel<T extends object>(
  type: ViewModelType<T>,
  options: ExistingViewModelOptions = {},
): Signal<T | undefined> {
  const holder = requireInjector(injectExistingViewModel, options);
  const follower = new Follower(type, { key: options.key }, holder);
  const base = requestFor(type, {}, holder, SINGLETON);

  return follower.asSignal((identity) => {
    const instance = identity
      ? findShared({ ...base, identity })
      : (findShared(base) ??
        [...(base.scope?.members ?? [])].reverse().find((it) => it.canBeTaken()));
    if (!instance) {
      base.scope?.arrivals();
      if (!options.optional) throw notAlive({ type, key: identity?.key });
    } else if (follower.ended) {
      follower.value = instance.value;
    } else {
      untracked(() => {
        follower.take(acquire({ ...base, identity: instance.identity }));
      });
    }
  });
}
