import { type Injector, type Signal, untracked } from '@angular/core';
import { RUNTIME } from '../core/counting/runtime';
import { type Identity, trackKey } from '../core/instance/identity';
import { hasEnded } from '../core/instance/on-end';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { settingsOf } from '../core/instance/settings';
import { holderEnded } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { peek } from '../support/peek';
import { findProvided, hasOptions } from './find-provided';
import { Follower } from './follower';
import { FollowingProvider, followingProviderOf } from './following-provider';
import { fromOptions, fromProvider, fromValue, type Origin } from './origins';
import type { ViewModelClass } from './sharing';

/** A signal of a view model. The instance is made on the first read. */
export interface ViewModelRef<T> extends Signal<T> {
  /** Builds a new instance and moves every ref to it. If the constructor throws, the old one stays. */
  refresh(): void;
}

interface RefOptions<Optional extends boolean = boolean> extends InjectorOption {
  /** The ref is `undefined`, and builds nothing, while its key or its provider's is missing. */
  readonly optional?: Optional;
}

/**
 * Holds a view model for as long as the caller lives. With no options it gives the instance that
 * DI provides, and follows that provider's key. Where there is no provider, the class's `sharing`
 * applies, or else the instance is private.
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
  const root = peek(holder, RUNTIME)?.injector;
  const settings = settingsOf(type, options);
  const ownKey = trackKey(type, settings, holder);
  const asksProviders = !hasOptions(options);
  const nearest =
    asksProviders && !hasEnded(holder) ? followingProviderOf(type, holder) : undefined;
  let origin: Origin | undefined;

  const usableInjector = (): Injector => {
    // A destroyed environment injector gives nothing, so the application stands in for it.
    const injector = follower.ended && !peek(holder, RUNTIME) ? root : holder;
    if (!injector || root?.destroyed) throw holderEnded(type);
    return injector;
  };
  const locate = (): Origin => {
    const injector = usableInjector();
    const provided = asksProviders ? findProvided(type, settings, injector) : undefined;
    if (provided instanceof FollowingProvider) return fromProvider(provided, follower);
    if (provided) return fromValue(type, provided, follower);
    const key = settings.needsKey || 'key' in options ? ownKey : undefined;
    const standIn = settings.standIn?.(injector);
    if (!standIn) return fromOptions(type, settings, follower, key, usableInjector);
    const { obtain } = fromValue(type, standIn, follower);
    return { obtain, key: options.optional ? key : undefined };
  };
  const key = (): Identity | undefined => {
    // To ask an environment injector whether it is overridden builds its first instance.
    if (!origin && options.optional && nearest?.isOnElement === false && !nearest.follower.key()) {
      return undefined;
    }
    return (origin ??= untracked(locate)).key?.();
  };
  const follower = new Follower(type, holder, settings, key, (identity) => {
    if (options.optional && !identity && origin?.key) return;
    untracked(() => origin?.obtain(identity));
  });
  if (nearest) follower.mayNeedInputs = true;

  return Object.assign(follower.asSignal(), {
    refresh: (): void => {
      untracked(() => {
        if (follower.ended) return;
        key();
        origin?.refresh?.();
      });
    },
  });
}
