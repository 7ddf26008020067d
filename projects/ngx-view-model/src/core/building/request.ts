import type { Injector } from '@angular/core';
import { missingKey } from '../../errors/lifetime-errors';
import { RUNTIME } from '../counting/runtime';
import { scopeOf } from '../counting/scope';
import type { Blueprint } from '../instance/blueprint';
import { type Identity, SINGLETON } from '../instance/identity';
import type { Instance, Runtime, Scope } from '../instance/instance';

/** A blueprint, placed: who asks, and for which key. A shared instance must keep no reference to it. */
export interface Request {
  readonly blueprint: Blueprint;
  readonly holder: Injector;
  readonly runtime: Runtime | null;
  /** A private instance has neither an identity nor a scope. */
  readonly identity?: Identity;
  readonly scope?: Scope;
}

/** @param keyed What `identify` gave for the blueprint. */
export function requestFor(
  blueprint: Blueprint,
  holder: Injector,
  keyed: Identity | undefined,
): Request {
  const { type } = blueprint;
  // A fake needs no key, so that a child can be tested without the parent that has it.
  if (!keyed && blueprint.needsKey && !holder.get(RUNTIME).overrides.has(type)) {
    throw missingKey(type);
  }
  const identity = keyed ?? (blueprint.isSingleton ? SINGLETON : undefined);
  // A private instance also works in an injector that belongs to no application.
  if (!identity) return { blueprint, holder, runtime: holder.get(RUNTIME, null) };
  const runtime = holder.get(RUNTIME);
  return { blueprint, holder, runtime, identity, scope: scopeOf(type, holder, runtime) };
}

/** The shared instance that a request would get, if it is alive. */
export function findShared({ scope, identity }: Request): Instance | undefined {
  return identity && scope?.byId[identity.id];
}
