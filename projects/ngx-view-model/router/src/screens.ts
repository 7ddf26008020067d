import type { Injector } from '@angular/core';
import type { ActivatedRoute, Router } from '@angular/router';
import { type _LiveInstance, _TOOLS } from 'ngx-view-model';
import { activeRoutes, routeOf } from './routes';

/**
 * Says whether a holder's route is shown. It remembers which instances have asked about each route,
 * so that a navigation concerns only those on the routes that it attaches or detaches.
 */
export class Screens {
  /** An entry goes with its route. */
  readonly #askers = new WeakMap<ActivatedRoute, Map<Injector, Set<_LiveInstance>>>();
  #lastActive = new Set<ActivatedRoute>();

  constructor(private readonly router: Router) {}

  isOnScreen(holder: Injector, instance: _LiveInstance): boolean {
    const route = routeOf(holder);
    if (!route?.routeConfig) return true;
    const byHolder = this.#askers.get(route) ?? new Map<Injector, Set<_LiveInstance>>();
    this.#askers.set(route, byHolder);
    const instances = byHolder.get(holder);
    if (instances) {
      // A holder whose key keeps changing must not collect the instances that it has left.
      if (!instances.has(instance) && isPowerOfTwo(instances.size)) dropEnded(instances);
      instances.add(instance);
    } else {
      byHolder.set(holder, new Set([instance]));
      _TOOLS.onEnd(holder, () => byHolder.delete(holder));
    }
    return activeRoutes(this.router).includes(route);
  }

  /** Call it at the end of each navigation. It gives the instances that may have paused or resumed. */
  takeChanged(): _LiveInstance[] {
    const [before, now] = [this.#lastActive, new Set(activeRoutes(this.router))];
    this.#lastActive = now;
    return [...before, ...now]
      .filter((route) => before.has(route) !== now.has(route))
      .flatMap((route) => [...(this.#askers.get(route)?.values() ?? [])])
      .flatMap((instances) => [...instances]);
  }
}

function isPowerOfTwo(size: number): boolean {
  return Number.isInteger(Math.log2(size));
}

function dropEnded(instances: Set<_LiveInstance>): void {
  for (const instance of instances) if (instance.stage === 'ended') instances.delete(instance);
}
