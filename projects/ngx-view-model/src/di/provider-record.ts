import { DestroyRef, InjectionToken, type Injector } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { requestFor } from '../core/building/request';
import { hold, releaseWithHolder } from '../core/counting/holds';
import { startProvided } from '../core/hooks/start-provided';
import type { Blueprint } from '../core/instance/blueprint';
import { identify, type Identity } from '../core/instance/identity';
import type { Hold, Instance } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';
import { isTooEarly } from '../errors/angular-codes';
import { keyNotReady } from '../errors/lifetime-errors';

/** One `provideViewModel` at one injector. */
export class ProviderRecord {
  /** What the injector has cached under the class. It is `null` if the attempt has failed. */
  injected: Instance | null | undefined;
  /** The provider's private instance, for as long as there is no key. */
  #unkeyed: Instance | undefined;

  constructor(
    readonly blueprint: Blueprint,
    readonly injector: Injector,
  ) {}

  /** Builds what `inject(Vm)` gives. The injector caches it, so it stays held whatever the key does. */
  inject(): object | undefined {
    const { blueprint, injector } = this;
    this.injected = null;
    const held = this.hold(this.explainEarlyKey(() => identify(blueprint, injector)));
    releaseWithHolder(held, injector.get(DestroyRef));
    startProvided(held.instance, blueprint.args);
    return (this.injected = held.instance).value;
  }

  /** Holds the instance of a key on the provider's behalf. The caller starts it. */
  hold(identity: Identity | undefined): Hold {
    const unkeyed = this.#unkeyed;
    const held =
      !identity && unkeyed && !unkeyed.ended
        ? hold(unkeyed, this.injector)
        : acquire(requestFor(this.blueprint, this.injector, identity));
    if (!held.instance.scope) this.#unkeyed = held.instance;
    held.provides = true;
    return held;
  }

  /** Reads the key. An input that is not set yet gets an error that names the fix. */
  explainEarlyKey(readKey: () => Identity | undefined): Identity | undefined {
    try {
      return readKey();
    } catch (error) {
      throw isTooEarly(error) ? keyNotReady(this.blueprint.type, error) : error;
    }
  }
}

/** The tokens hold no instances. */
const RECORD_TOKENS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<object>>();

/**
 * A provider that may share its instance lists its record under this token, beside the class. So a
 * ref can find the nearest such provider without building anything.
 */
export function recordToken(type: ViewModelType): InjectionToken<object> {
  const token = RECORD_TOKENS.get(type) ?? new InjectionToken<object>(type.name);
  RECORD_TOKENS.set(type, token);
  return token;
}

/**
 * What the nearest provider lists under that token, or `null` if there is none. That is its record,
 * unless a mocking tool such as ng-mocks has put something else there.
 */
export function nearestListing(type: ViewModelType, injector: Injector): unknown {
  const token = RECORD_TOKENS.get(type);
  return token ? injector.get(token, null) : null;
}

/** Whether the key can change or is missing, so that the refs below must follow it. */
export function followsKey({ blueprint: { key, usesKey } }: ProviderRecord): boolean {
  return key == null ? usesKey : typeof key === 'function';
}

/** If the record has been replaced, only the provider's factory can tell. */
export function mayFollowKey(listing: unknown): boolean {
  return listing instanceof ProviderRecord ? followsKey(listing) : listing !== null;
}
