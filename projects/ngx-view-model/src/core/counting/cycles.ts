import type { Injector } from '@angular/core';
import { dependencyCycle } from '../../errors/lifetime-errors';
import { type Instance, instanceBehind } from '../instance/instance';
import { constructionCycle } from '../instance/nesting';

/** Refuses a hold through which the instance would come to hold itself. */
export function assertNoCycle(holder: Injector, instance: Instance): void {
  const cycle = cycleThrough(holder, instance);
  if (cycle) throw cycle;
}

/** The error for such a hold, if this would be one. */
export function cycleThrough(holder: Injector, instance: Instance): Error | undefined {
  const unfinished = instance.stage === 'building' && constructionCycle((it) => it === instance);
  if (unfinished) return unfinished;
  const dependent = instanceBehind(holder);
  if (!dependent) return undefined;
  // Each instance that can be reached, and the one from which it was.
  const reached = new Map<Instance, Instance | undefined>([[instance, undefined]]);
  for (const from of reached.keys()) {
    for (const { instance: to } of from.dependencies ?? []) {
      if (!reached.has(to)) reached.set(to, from);
    }
  }
  if (!reached.has(dependent)) return undefined;
  const path: Instance[] = [dependent];
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (let at: Instance | undefined = dependent; at; at = reached.get(at)) path.splice(1, 0, at);
  }
  return dependencyCycle(path);
}
