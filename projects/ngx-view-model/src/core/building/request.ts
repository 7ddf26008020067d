import type { Injector } from '@angular/core';
import { missingKey } from '../../errors/lifetime-errors';
import { RUNTIME } from '../counting/runtime';
import { scopeOf } from '../counting/scope';
import { type Identity, SINGLETON } from '../instance/identity';
import type { Instance, Runtime, Scope } from '../instance/instance';
import type { ViewModelOptions, ViewModelType } from '../instance/options';
import type { Settings } from '../instance/settings';

/** What one holder asks for. A shared instance must keep no reference to it. */
export interface Request {
  readonly type: ViewModelType;
  readonly options: ViewModelOptions;
  readonly holder: Injector;
  readonly runtime: Runtime | null;
  /** Both are absent for a private instance. */
  readonly identity?: Identity;
  readonly scope?: Scope;
}

/** @param keyed What `identify` gave for these settings. */
export function requestFor(
  type: ViewModelType,
  options: Settings,
  holder: Injector,
  keyed: Identity | undefined,
): Request {
  // A fake needs no key, so that a child can be tested without the parent that has it.
  if (!keyed && options.needsKey && !holder.get(RUNTIME).overrides.has(type)) {
    throw missingKey(type);
  }
  const identity = keyed ?? (options.singleton || options.aliveForever ? SINGLETON : undefined);
  // A private instance also works in an injector that belongs to no application.
  if (!identity) return { type, options, holder, runtime: holder.get(RUNTIME, null) };
  const runtime = holder.get(RUNTIME);
  const scope = scopeOf(type, holder, runtime);
  return { type, options, holder, runtime, identity, scope };
}

/** The shared instance that a request would get, if it is alive. */
export function findShared({ scope, identity }: Request): Instance | undefined {
  return identity && scope?.byId[identity.id];
}
