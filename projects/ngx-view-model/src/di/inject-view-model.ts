import { type Injector, type Signal, untracked } from '@angular/core';
import { holderEnded, refreshOfProvided } from '../errors';
import { acquire, findShared, requestFor } from '../lifetime/acquire';
import { build, prepare } from '../lifetime/build';
import { type InjectorOption, requireInjector } from '../lifetime/context';
import type { Identity } from '../lifetime/identity';
import { nested } from '../lifetime/nesting';
import type { ViewModelOptions, ViewModelType } from '../lifetime/options';
import { replace } from '../lifetime/replace';
import { peek, RUNTIME } from '../lifetime/runtime';
import { findProvided } from './find-provided';
import { Follower } from './follower';

/** A signal of a view model. The instance is made on the first read. */
export interface ViewModelRef<T> extends Signal<T> {
  /** Builds a new instance and moves every ref to it. If the constructor throws, the old one stays. */
  refresh(): void;
}

/**
 * Holds a view model for as long as the caller lives. With no options it gives the instance that
 * DI provides, and where there is none a private one.
 *
 * @example
 * ```ts
 * readonly id = input.required<string>();
 * readonly vm = injectViewModel(ProductVm, { key: this.id });
 * ```
 */
export function injectViewModel<T extends object>(
  type: ViewModelType<T>,
  options: NoInfer<ViewModelOptions<T>> & InjectorOption = {},
): ViewModelRef<T> {
  const holder = requireInjector(injectViewModel, options);
  const root = peek(holder, RUNTIME)?.injector;
  const follower = new Follower(type, options, holder);
  let isProvided = false;
  let isNew = false;

  const obtain = (identity: Identity | undefined): void => {
    // A destroyed environment injector gives nothing, so the application stands in for it.
    const injector = follower.ended && !peek(holder, RUNTIME) ? root : holder;
    if (!injector || root?.destroyed) throw holderEnded(type);
    follower.value = findProvided(type, options, injector);
    isProvided = !!follower.value;
    if (isProvided) return;
    if (follower.ended) {
      follower.value = unheld(type, options, injector, identity);
    } else {
      const request = requestFor(type, options, holder, identity);
      isNew = !findShared(request);
      follower.take(acquire(request));
    }
  };
  const ref = follower.asSignal<T>((identity) => {
    untracked(() => {
      obtain(identity);
    });
  });

  const refresh = (): void => {
    if (follower.ended) return;
    isNew = false;
    ref();
    if (isProvided) throw refreshOfProvided(type);
    // The read may just have built one, which is as fresh as can be.
    if ((isNew as boolean) || !follower.hold) return;
    replace(follower.hold.instance, requestFor(type, options, holder, follower.identity()));
  };
  return Object.assign(ref, {
    refresh: (): void => {
      untracked(refresh);
    },
  });
}

/** For a ref that is first read too late: the shared instance if it lives, else one that has ended. */
function unheld(
  type: ViewModelType,
  options: ViewModelOptions,
  injector: Injector,
  identity: Identity | undefined,
): object | undefined {
  const request = requestFor(type, options, injector, identity);
  const shared = findShared(request);
  if (shared) return shared.value;
  const instance = prepare(request);
  build(instance, options);
  nested(instance, instance.dispose.bind(instance));
  return instance.value;
}
