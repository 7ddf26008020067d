import { type Injector, type Signal, untracked } from '@angular/core';
import { RUNTIME } from '../core/counting/runtime';
import { blueprintOf } from '../core/instance/blueprint';
import type { Identity } from '../core/instance/identity';
import { hasEnded } from '../core/instance/on-end';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { holderEnded } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { getOptional } from '../support/get-optional';
import { consultsProviders, findProvided, waitsForKey } from './find-provided';
import { Follower } from './follower';
import { fromFake, fromOptions, fromProvider, fromValue, type Origin } from './origins';
import { mayFollowKey, nearestListing } from './provider-record';
import type { ViewModelClass } from './sharing';
import { trackKey } from './track-key';

/**
 * A ref: the signal that `injectViewModel` returns. Call the ref to get the view model, as in
 * `vm().save()`. The instance is created on the first read.
 */
export interface ViewModelRef<T> extends Signal<T> {
  /**
   * Replaces the instance with a new instance, for every ref that reads it. If the constructor
   * throws, the old instance stays.
   */
  refresh(): void;
}

interface RefOptions<Optional extends boolean = boolean> extends InjectorOption {
  /**
   * With `true`, the ref is `undefined` and creates no instance while the key is missing. That may
   * be the ref's own key or the key of its provider.
   */
  readonly optional?: Optional;
}

/**
 * Returns a signal of a view model, and keeps the instance alive for as long as the caller lives.
 *
 * Without options, the signal has the instance of the nearest provider, and moves to another
 * instance when that provider's key changes. If there is no provider, the class's `sharing`
 * applies. If the class has no `sharing` either, the caller gets an instance of its own.
 *
 * @example
 * ```ts
 * readonly id = input.required<string>();
 * readonly vm = injectViewModel(ProductVm, { key: this.id });
 * ```
 */
export function injectViewModel<
  T extends object,
  K extends ViewModelKey = ViewModelKey,
  Optional extends boolean = false,
>(
  type: ViewModelClass<T, K>,
  options?: NoInfer<ViewModelOptions<T, K>> & RefOptions<Optional>,
): ViewModelRef<Optional extends true ? T | undefined : T>;
export function injectViewModel(
  type: ViewModelType,
  options: ViewModelOptions & RefOptions = {},
): ViewModelRef<unknown> {
  const holder = requireInjector(injectViewModel, options);
  const root = getOptional(holder, RUNTIME)?.injector;
  const blueprint = blueprintOf(type, options);
  const { optional } = options;
  const asksProviders = consultsProviders(options);
  const ownKey = blueprint.usesKey ? trackKey(blueprint, holder) : undefined;
  const listing = asksProviders && !hasEnded(holder) ? nearestListing(type, holder) : null;
  let origin: Origin | undefined;

  const usableInjector = (): Injector => {
    // A destroyed environment injector gives nothing, so the application stands in for it.
    const injector = follower.ended && !getOptional(holder, RUNTIME) ? root : holder;
    if (!injector || root?.destroyed) throw holderEnded(type);
    return injector;
  };
  const locate = (): Origin => {
    const injector = usableInjector();
    const { value, provider } = asksProviders ? findProvided(type, injector) : {};
    if (provider && !value) return fromProvider(follower, provider);
    if (value && !provider) return fromValue(follower, value);
    const fake = value ?? blueprint.findStandIn?.(blueprint, injector);
    if (!fake) return fromOptions(follower, ownKey, usableInjector);
    return fromFake(follower, fake, optional ? (provider?.follower.readKey ?? ownKey) : undefined);
  };
  const readKey = (): Identity | undefined => {
    if (!origin && optional && waitsForKey(type, holder, listing)) return undefined;
    return (origin ??= untracked(locate)).readKey?.();
  };
  const isAbsent = (identity: Identity | undefined): boolean =>
    !!optional && !identity && !!origin?.readKey;

  const follower = new Follower(blueprint, holder, readKey, (identity) => {
    if (!isAbsent(identity)) untracked(() => origin?.obtain(identity));
  });
  if (mayFollowKey(listing)) follower.mayNeedInputs = true;

  return Object.assign(follower.asSignal(), {
    refresh: (): void => {
      untracked(() => {
        if (!follower.ended && !isAbsent(readKey())) origin?.refresh?.();
      });
    },
  });
}
