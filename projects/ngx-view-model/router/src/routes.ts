import { type Injector, untracked } from '@angular/core';
import {
  ActivatedRoute,
  type Navigation,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationError,
  type Router,
  type UrlTree,
} from '@angular/router';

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

/** The navigation that is under way. It tracks nothing. */
export function navigationOf(router: Router): Navigation | null {
  return untracked(router.currentNavigation);
}

/** Whether a navigation is under way whose page has not begun to be shown. */
export function isLeaving(router: Router): boolean {
  const navigation = navigationOf(router);
  return (
    !!navigation &&
    (!navigation.finalUrl || router.serializeUrl(navigation.finalUrl) !== router.url)
  );
}

export function textsIn({ queryParams }: UrlTree, name: string): readonly string[] {
  return Object.hasOwn(queryParams, name) ? [queryParams[name] as string | string[]].flat() : [];
}

export function pathOf(url: string): string {
  return url.split(/[?#]/)[0];
}

/** Whether the event says that a navigation has come to nothing, with no other taking its place. */
export function hasFailed(event: unknown): boolean {
  if (!(event instanceof NavigationCancel)) return event instanceof NavigationError;
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  return event.code !== Redirect && event.code !== SupersededByNewNavigation;
}
