import { DestroyRef, effect, EnvironmentInjector, type Injector, untracked } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { type Request, requestFor } from '../core/building/request';
import { hold, releaseWithHolder } from '../core/counting/holds';
import { startProvided } from '../core/hooks/start-provided';
import { type Identity, trackKey } from '../core/instance/identity';
import { type Instance, instanceBehind, instanceOf } from '../core/instance/instance';
import { nestingDepth } from '../core/instance/nesting';
import type { ViewModelType } from '../core/instance/options';
import type { Settings } from '../core/instance/settings';
import { codeOf, isTooEarly, NG_CYCLE } from '../errors/angular-codes';
import { keyNotReady } from '../errors/lifetime-errors';
import { warnOfFixedInstance } from '../errors/warnings';
import { Follower } from './follower';

/** A provider whose key can change. It holds the instance for the current key, once that is read. */
export class FollowingProvider {
  readonly follower: Follower;
  /** An element injector calls a factory again after it threw. No other injector does. */
  readonly isOnElement: boolean;
  readonly #key: () => Identity | undefined;
  #lastKey: { readonly identity: Identity | undefined } | undefined;
  /** What the injector has under the class's own token, or what the factory threw instead. */
  #given: unknown;
  /** Set while a ref asks who provides the class: the depth at which the factory answers that. */
  #askedAt: number | undefined;

  constructor(
    readonly type: ViewModelType,
    readonly settings: Settings,
    readonly injector: Injector,
  ) {
    this.isOnElement = !(injector instanceof EnvironmentInjector || instanceBehind(injector));
    this.#key = trackKey(type, settings, injector);
    this.follower = new Follower(type, injector, settings, this.key.bind(this), () => {
      untracked(() => {
        this.follower.take(acquire(this.request()), (instance) => {
          startProvided(instance, settings);
        });
      });
    });
    this.follower.provides = true;
  }

  /** Reads signals. The key stays as it was when the provider ended. */
  key(): Identity | undefined {
    try {
      if (!this.follower.ended || !this.#lastKey) this.#lastKey = { identity: this.#key() };
      return this.#lastKey.identity;
    } catch (error) {
      throw isTooEarly(error) ? keyNotReady(this.type, error) : error;
    }
  }

  read(): object | undefined {
    return this.follower.read();
  }

  request(): Request {
    return requestFor(this.type, this.settings, this.injector, this.key());
  }

  /**
   * Gives this provider if `ask`, which looks up the class's own token, leads to its factory; else
   * the nearer or overriding value. On an element it builds nothing.
   */
  unlessOverridden(ask: () => object | undefined): object | undefined {
    const outer = this.#askedAt;
    this.#askedAt = nestingDepth();
    try {
      const value = ask();
      return value === this.#given ? this : value;
    } catch (error) {
      // An environment injector takes a factory that threw for one that is still running.
      const hasFailed = this.#given instanceof Error && codeOf(error) === NG_CYCLE;
      if (error === this || error === this.#given || hasFailed) return this;
      throw error;
    } finally {
      this.#askedAt = outer;
    }
  }

  /** The factory of the class's own token. The injector keeps the result, so it stays held. */
  give(): unknown {
    const isAsked = this.#askedAt === nestingDepth();
    if (isAsked && this.isOnElement) throw this;
    try {
      this.#given = this.read();
    } catch (error) {
      if (!this.isOnElement) this.#given = error;
      throw error;
    }
    const instance = instanceOf(this.#given);
    if (instance) {
      releaseWithHolder(hold(instance, this.injector, true), this.injector.get(DestroyRef));
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isAsked) warnOnMove(this, instance);
    }
    return this.#given;
  }
}

function warnOnMove(provider: FollowingProvider, kept: Instance): void {
  if (provider.follower.ended) return;
  const id = provider.key()?.id;
  const check = (): void => {
    try {
      const now = provider.key();
      if (now?.id !== id) warnOfFixedInstance(kept.runtime ?? provider, kept, now?.key);
    } catch {
      // The next read of a ref throws it.
    }
  };
  effect(check, { injector: provider.injector });
}
