import { assertNoCycle } from '../counting/cycles';
import { end, hold } from '../counting/holds';
import type { Hold, Instance } from '../instance/instance';
import type { ViewModelOptions } from '../instance/options';
import { build, prepare } from './build';
import { findShared, type Request } from './request';

/** Finds or builds the instance and holds it. The caller starts it, and must be untracked. */
export function acquire(request: Request, holder = request.holder): Hold {
  const instance = findShared(request) ?? create(request);
  assertNoCycle(holder, instance);
  extendLife(instance, request.options);
  return hold(instance, holder);
}

export function extendLife(instance: Instance, options: ViewModelOptions): void {
  if (!instance.scope) return;
  const asked = options.aliveForever ? Infinity : (options.keepAliveMs ?? 0);
  instance.keepAliveMs = Math.max(instance.keepAliveMs, asked);
}

function create(request: Request): Instance {
  const { scope, identity } = request;
  const instance = prepare(request);
  // Registered before it is built, so that a constructor which asks for it is seen as a cycle.
  if (scope && identity) scope.byId[identity.id] = instance;
  build(instance, request.options);
  if (scope?.lifetime.destroyed) end(instance);
  scope?.arrivals.update((count) => count + 1);
  return instance;
}
