import { assertNoCycle } from '../counting/cycles';
import { end, hold } from '../counting/holds';
import type { Hold, Instance } from '../instance/instance';
import { build, prepare } from './build';
import { findShared, type Request } from './request';

/** Finds or builds the instance and holds it. The caller starts it, and must be untracked. */
export function acquire(request: Request, holder = request.holder): Hold {
  const instance = findShared(request) ?? create(request);
  assertNoCycle(holder, instance);
  extendLife(instance, request.blueprint.keepAliveMs);
  return hold(instance, holder);
}

/** A shared instance is kept for the longest time that any holder has asked for. */
export function extendLife(instance: Instance, keepAliveMs: number): void {
  if (instance.scope) instance.keepAliveMs = Math.max(instance.keepAliveMs, keepAliveMs);
}

function create(request: Request): Instance {
  const { scope, identity } = request;
  const instance = prepare(request);
  // It is registered before it is built, so that a constructor which asks for it is seen as a cycle.
  if (scope && identity) scope.byId[identity.id] = instance;
  build(instance, request.blueprint);
  if (scope?.lifetime.destroyed) end(instance);
  return instance;
}
