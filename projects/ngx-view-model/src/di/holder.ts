import { untracked } from '@angular/core';
import { acquire, extendLife } from '../core/building/acquire';
import { findShared, type Request, requestFor } from '../core/building/request';
import { release } from '../core/counting/holds';
import { start } from '../core/hooks/start';
import { blueprintOf } from '../core/instance/blueprint';
import { identify } from '../core/instance/identity';
import { type Hold, type Instance, instanceBehind } from '../core/instance/instance';
import { hasEnded, onEnd } from '../core/instance/on-end';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { holderEnded } from '../errors/lifetime-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { consultsProviders, findProvided } from './find-provided';
import type { ViewModelClass } from './sharing';

/** Keeps view models alive for code that is neither a component nor a service. */
export interface ViewModelHolder {
  /**
   * Returns an instance and keeps it alive until `dispose()`. The same request returns the same
   * instance. This method needs no injection context.
   */
  get<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    options?: NoInfer<ViewModelOptions<T, K>>,
  ): T;
  /** Releases every held instance. This also happens when the holder's injector is destroyed. */
  dispose(): void;
}

/**
 * Creates a holder, which keeps view models alive until you dispose of the holder. Use it in event
 * handlers, guards and start-up tasks.
 *
 * @example
 * ```ts
 * const holder = createViewModelHolder();
 * try {
 *   await holder.get(SessionVm, { singleton: true }).restore();
 * } finally {
 *   holder.dispose();
 * }
 * ```
 */
export function createViewModelHolder(options?: InjectorOption): ViewModelHolder {
  const injector = requireInjector(createViewModelHolder, options);
  /** Shared instances under themselves, private ones under their class. */
  const holds = new Map<Instance | ViewModelType, Hold>();
  let disposed = false;
  const isOver = (): boolean => disposed || hasEnded(injector);

  const releaseAll = (): void => {
    disposed = true;
    holds.forEach(release);
    holds.clear();
  };
  // A view model releases its holds itself, after its cleanups.
  const disconnect = instanceBehind(injector) ? undefined : onEnd(injector, releaseAll);

  const get = (type: ViewModelType, given: ViewModelOptions): object | undefined => {
    if (isOver()) throw holderEnded(type);
    const blueprint = blueprintOf(type, given);
    const { value, provider } = consultsProviders(given) ? findProvided(type, injector) : {};
    if (value) return value;
    let request: Request;
    if (provider) {
      const current = provider.follower.read();
      // A private instance belongs to its provider alone.
      if (!provider.follower.readKey()) return current;
      request = provider.request();
    } else {
      const standIn = blueprint.findStandIn?.(blueprint, injector);
      if (standIn) return standIn;
      request = requestFor(blueprint, injector, identify(blueprint, injector));
    }

    const slot = request.identity ? findShared(request) : type;
    let hold = slot && holds.get(slot);
    if (hold) {
      extendLife(hold.instance, request.blueprint.keepAliveMs);
    } else {
      hold = acquire(request, injector);
      holds.set(request.identity ? hold.instance : type, hold);
      // The constructor may have ended the holder.
      if (isOver()) releaseAll();
      start(hold.instance);
    }
    return hold.instance.value;
  };

  return {
    get: <T extends object>(type: ViewModelType<T>, given: ViewModelOptions<T> = {}): T =>
      untracked(() => get(type, given)) as T,
    dispose: (): void => {
      disconnect?.();
      untracked(releaseAll);
    },
  };
}
