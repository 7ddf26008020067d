import type { Injector } from '@angular/core';
import { ActivatedRoute, type Router } from '@angular/router';

/** The route whose outlet contains a holder; the root route for a holder outside any outlet. */
export function routeOf(holder: Injector): ActivatedRoute | null {
  try {
    return holder.get(ActivatedRoute, null);
  } catch {
    // The holder's injector is being destroyed.
    return null;
  }
}

/** Every route that is shown, through nested and named outlets. */
export function activeRoutes(router: Router): ActivatedRoute[] {
  const routes = [router.routerState.root];
  for (const route of routes) routes.push(...route.children);
  return routes;
}
