import { InjectionToken, type Injector } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { requestFor } from '../core/building/request';
import { hold } from '../core/counting/holds';
import type { Identity } from '../core/instance/identity';
import type { Hold, Instance } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';
import type { Settings } from '../core/instance/settings';
import { isTooEarly } from '../errors/angular-codes';
import { keyNotReady } from '../errors/lifetime-errors';

/**
 * What a provider whose key can change tells the refs below it. They do the following, so that an
 * application with no ref carries none of that.
 */
export interface Mark {
  readonly type: ViewModelType;
  readonly settings: Settings;
  readonly injector: Injector;
  /** Set once the factory of the class's own token has begun: what it gave, if it has. */
  given?: { value?: unknown };
  /** The provider's private instance, for as long as it has no key. */
  unkeyed?: Instance;
  /** Called first by that factory. Says whether a ref is asking, or throws to keep it from building. */
  isAsked?: () => boolean;
}

/**
 * A provider that may share its instance lists a second token beside the class. Under it is its
 * `Mark`, or `false` if the key is fixed. The map holds no instances.
 */
const TOKENS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<Mark | false>>();

export function markToken(type: ViewModelType): InjectionToken<Mark | false> {
  const token = TOKENS.get(type) ?? new InjectionToken<Mark | false>(type.name);
  TOKENS.set(type, token);
  return token;
}

/** What the nearest such provider lists, or `null` if there is none. It builds no view model. */
export function nearestMark(type: ViewModelType, injector: Injector): Mark | false | null {
  const token = TOKENS.get(type);
  return token ? injector.get(token, null) : null;
}

/** Holds the instance for a key on the provider's behalf. The caller starts it, and must be untracked. */
export function holdProvided(mark: Mark, identity: Identity | undefined): Hold {
  const { type, settings, injector, unkeyed } = mark;
  const held =
    !identity && unkeyed && !unkeyed.ended
      ? hold(unkeyed, injector)
      : acquire(requestFor(type, settings, injector, identity));
  if (!held.instance.scope) mark.unkeyed = held.instance;
  held.provides = true;
  return held;
}

/** The error to throw when a provider's key function has failed. */
export function explainKey(type: ViewModelType, error: unknown): unknown {
  return isTooEarly(error) ? keyNotReady(type, error) : error;
}
