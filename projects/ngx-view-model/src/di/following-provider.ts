import { EnvironmentInjector, type Injector, untracked } from '@angular/core';
import { type Request, requestFor } from '../core/building/request';
import { startProvided } from '../core/hooks/start-provided';
import { type Identity, trackKey } from '../core/instance/identity';
import { instanceBehind } from '../core/instance/instance';
import { nestingDepth } from '../core/instance/nesting';
import type { ViewModelType } from '../core/instance/options';
import { codeOf, NG_CYCLE } from '../errors/angular-codes';
import { Follower } from './follower';
import { explainKey, holdProvided, type Mark, nearestMark } from './provider-mark';

/** An entry goes with its provider. */
const FOLLOWED = /* @__PURE__ */ new WeakMap<Mark, FollowingProvider>();

/** The nearest provider that follows a key, unless a fixed one is nearer. It may be overridden. */
export function followingProviderOf(
  type: ViewModelType,
  injector: Injector,
): FollowingProvider | undefined {
  const mark = nearestMark(type, injector);
  if (mark && !FOLLOWED.has(mark)) FOLLOWED.set(mark, new FollowingProvider(mark));
  return mark ? FOLLOWED.get(mark) : undefined;
}

/** A provider whose key can change. It holds the instance for the current key, once that is read. */
export class FollowingProvider {
  readonly follower: Follower;
  /** An element injector calls a factory again after it threw. No other injector does. */
  readonly isOnElement: boolean;

  constructor(readonly mark: Mark) {
    const { type, settings, injector } = mark;
    const tracked = trackKey(type, settings, injector);
    let last: [Identity | undefined] | undefined;
    // The key stays as it was when the provider ended.
    const key = (): Identity | undefined => {
      try {
        if (!last || !this.follower.ended) last = [tracked()];
        return last[0];
      } catch (error) {
        throw explainKey(type, error);
      }
    };
    this.isOnElement = !(injector instanceof EnvironmentInjector || instanceBehind(injector));
    this.follower = new Follower(type, injector, settings, key, (identity) => {
      untracked(() => {
        this.follower.take(holdProvided(mark, identity), (instance) => {
          startProvided(instance, settings);
        });
      });
    });
  }

  request(): Request {
    const { type, settings, injector } = this.mark;
    return requestFor(type, settings, injector, this.follower.key());
  }

  /**
   * Gives this provider if `ask`, which looks up the class's own token, leads to its factory; else
   * the nearer or overriding value. On an element it builds nothing.
   */
  unlessOverridden(ask: () => object | undefined): object | undefined {
    const { mark } = this;
    const { given: before, isAsked: outer } = mark;
    // A nearer instance may inject this one as it is built, and must then get it.
    const depth = nestingDepth();
    mark.isAsked = (): boolean => {
      if (depth !== nestingDepth()) return false;
      if (this.isOnElement) throw this;
      return true;
    };
    try {
      const value = ask();
      return value === mark.given?.value ? this : value;
    } catch (error) {
      // An environment injector takes a factory that threw for one that is still running.
      const hasFailed = !this.isOnElement && !!mark.given && !mark.given.value;
      if (error === this || (hasFailed && (!before || codeOf(error) === NG_CYCLE))) return this;
      throw error;
    } finally {
      mark.isAsked = outer;
    }
  }
}
