import { type Signal, untracked } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { findShared, requestFor } from '../core/building/request';
import { blueprintOf } from '../core/instance/blueprint';
import { type Identity, SINGLETON } from '../core/instance/identity';
import { canBeTaken } from '../core/instance/instance';
import type { ViewModelKey, ViewModelKeyOption, ViewModelType } from '../core/instance/options';
import { missingKey, notAlive } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { trackArrival } from './arrivals';
import { Follower } from './follower';
import type { ViewModelClass } from './sharing';
import { trackKey } from './track-key';

/** The options of `injectExistingViewModel`. */
export interface ExistingViewModelOptions<
  K extends ViewModelKey = ViewModelKey,
> extends InjectorOption {
  /**
   * The key of the instance to find. Without a key, you get the class's singleton or, if there is
   * no singleton, its newest shared instance.
   */
  readonly key?: ViewModelKeyOption<K>;
  /** With `true`, the signal is `undefined` until the instance exists, instead of throwing. */
  readonly optional?: boolean;
}

/**
 * Returns a signal of a shared instance that other code has created, and keeps that instance alive.
 * Unlike `injectViewModel`, this function never creates an instance.
 *
 * @example
 * ```ts
 * readonly editor = injectExistingViewModel(EditorVm, { key: this.id, optional: true });
 * ```
 */
export function injectExistingViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  options?: NoInfer<ExistingViewModelOptions<K>> & { readonly optional?: false },
): Signal<T>;
/** With `optional: true`, the signal is `undefined` until the instance exists. */
export function injectExistingViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  options: NoInfer<ExistingViewModelOptions<K>>,
): Signal<T | undefined>;
export function injectExistingViewModel<T extends object>(
  type: ViewModelType<T>,
  options: ExistingViewModelOptions = {},
): Signal<T | undefined> {
  const holder = requireInjector(injectExistingViewModel, options);
  const blueprint = blueprintOf(type, { key: options.key });
  // This holder asks for no longer a life than the instance has.
  const base = requestFor({ ...blueprint, keepAliveMs: 0 }, holder, SINGLETON);

  const obtain = (identity: Identity | undefined): void => {
    // For a keyed class, a key that is not known yet must not stand for somebody else's.
    if (!identity && blueprint.needsKey && 'key' in options) {
      if (options.optional) return;
      throw missingKey(type);
    }
    follower.value = untracked(() => blueprint.findStandIn?.(blueprint, holder));
    if (follower.value) return;
    const instance = identity
      ? findShared({ ...base, identity })
      : (findShared(base) ?? [...(base.scope?.members ?? [])].reverse().find(canBeTaken));
    if (!instance) {
      if (base.runtime) trackArrival(base.runtime, type);
      if (!options.optional) throw notAlive({ type, key: identity?.key });
    } else if (follower.ended) {
      follower.value = instance.value;
    } else {
      untracked(() => {
        follower.take(acquire({ ...base, identity: instance.identity }));
      });
    }
  };
  const follower = new Follower(blueprint, holder, trackKey(blueprint, holder), obtain);
  return follower.asSignal();
}
