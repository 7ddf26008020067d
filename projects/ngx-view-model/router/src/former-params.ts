import type { Injector } from '@angular/core';
import type { ActivatedRoute, Params, Router } from '@angular/router';
import { _TOOLS, type ViewModelKey } from 'ngx-view-model';
import { activeRoutes, routeOf } from './routes';

/**
 * The parameters that the page had before a navigation. A key that comes from one of them through an
 * input changes only at the next render, so until then a ref may hold an instance that it is about to drop.
 */
export class FormerParams {
  readonly #byRoute = new Map<ActivatedRoute, Params>();
  #query: Params = {};

  constructor(private readonly router: Router) {}

  /** Call it when a navigation starts. */
  record(): void {
    for (const route of activeRoutes(this.router)) {
      // If a page's constructor navigates, the routes below that page have no snapshot yet.
      if (route.snapshot) this.#byRoute.set(route, route.snapshot.params);
    }
    this.#query = this.router.routerState.snapshot.root.queryParams;
  }

  clear(): void {
    this.#byRoute.clear();
    this.#query = {};
  }

  /** Whether the navigation may change one of the keys that this holder has asked for. */
  mayChange(holder: Injector, keys: readonly ViewModelKey[]): boolean {
    return keys.length > 0 && (this.#hasNewPathParams(holder) || this.#hasLeftQuery(keys));
  }

  #hasNewPathParams(holder: Injector): boolean {
    const own = routeOf(holder);
    return (own?.routeConfig ? own.pathFromRoot : activeRoutes(this.router)).some((route) => {
      const before = this.#byRoute.get(route);
      return !!before && !_TOOLS.isSameContent(before, route.snapshot.params);
    });
  }

  /** Most query parameters are filters, so one counts only if its former text is a part of a key. */
  #hasLeftQuery(keys: readonly ViewModelKey[]): boolean {
    const parts = keys.flat().map(String);
    const { queryParams } = this.router.routerState.snapshot.root;
    return Object.entries(this.#query).some(
      ([name, text]) => parts.includes(text as string) && queryParams[name] !== text,
    );
  }
}
