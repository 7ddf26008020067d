import type { Injector } from '@angular/core';
import { dependencyCycle, missingKey } from '../../errors/lifetime-errors';
import { RUNTIME } from '../counting/runtime';
import type { Scope } from '../counting/scope';
import { type Identity, SINGLETON } from '../instance/identity';
import { type Hold, Instance } from '../instance/instance';
import { constructionCycle } from '../instance/nesting';
import type { ViewModelOptions, ViewModelType } from '../instance/options';
import type { Settings } from '../instance/settings';
import { build, prepare, type Request } from './build';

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
  const scope = runtime.scopeOf(type, holder) as Scope<Instance>;
  return { type, options, holder, runtime, identity, scope };
}

/** The shared instance that a request would get, if it is alive. */
export function findShared({ scope, identity }: Request): Instance | undefined {
  return identity && scope?.byId[identity.id];
}

/** Finds or builds the instance and holds it. The caller starts it, and must be untracked. */
export function acquire(request: Request, holder = request.holder): Hold {
  const instance = findShared(request) ?? create(request);
  assertNoCycle(holder, instance);
  extendLife(instance, request.options);
  return instance.hold(holder);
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
  if (scope?.lifetime.destroyed) instance.dispose();
  scope?.arrivals.update((count) => count + 1);
  return instance;
}

/** Refuses a hold through which the instance would come to hold itself. */
export function assertNoCycle(holder: Injector, instance: Instance): void {
  const cycle = cycleThrough(holder, instance);
  if (cycle) throw cycle;
}

/** The error for such a hold, if this would be one. */
export function cycleThrough(holder: Injector, instance: Instance): Error | undefined {
  const unfinished = instance.phase === 'building' && constructionCycle((it) => it === instance);
  if (unfinished) return unfinished;
  if (!(holder instanceof Instance)) return undefined;
  // Each instance that can be reached, and the one from which it was.
  const reached = new Map<Instance, Instance | undefined>([[instance, undefined]]);
  for (const from of reached.keys()) {
    for (const { instance: to } of from.dependencies ?? []) {
      if (!reached.has(to)) reached.set(to, from);
    }
  }
  if (!reached.has(holder)) return undefined;
  const path: Instance[] = [];
  for (let at: Instance | undefined = holder; at; at = reached.get(at)) path.unshift(at);
  return dependencyCycle([holder, ...path]);
}
