import {
  ElementRef,
  inject,
  Injector,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { ActivatedRoute, ActivatedRouteSnapshot, Router } from '@angular/router';
import type { ViewModelKey } from 'ngx-view-model';
import type { Observable } from 'rxjs';
import { ambiguousParam } from './errors';
import { activeRoutes } from './routes';

/** The latest value of each of the router's Observables. An entry goes with its Observable. */
const LATEST = /* @__PURE__ */ new WeakMap<Observable<unknown>, Signal<unknown>>();

/**
 * Returns a function for the `key` option that reads a route parameter. The parameter comes from
 * the route of the code that asks for the view model, or else from the nearest ancestor route that
 * has it. If no route has the parameter, there is no key, and `transform` is not called.
 *
 * @example
 * ```ts
 * providers: [provideViewModel(ProductVm, { key: routeParam('id', Number) })]
 * ```
 */
export function routeParam(name: string): () => string | undefined;
/** `transform` turns the parameter's text into the key. If it returns `null`, there is no key. */
export function routeParam<K extends ViewModelKey | null | undefined>(
  name: string,
  transform: (text: string) => K,
): () => K | undefined;
export function routeParam(name: string, transform?: (text: string) => unknown): () => unknown {
  return () => {
    const text = readParam(name);
    return text === undefined || !transform ? text : transform(text);
  };
}

/** Runs a key function for a route that is not active yet. */
export function whileResolving<K>(snapshot: ActivatedRouteSnapshot, key: () => K): K {
  const providers = [{ provide: ActivatedRouteSnapshot, useValue: snapshot }];
  return runInInjectionContext(Injector.create({ providers, parent: inject(Injector) }), key);
}

function readParam(name: string): string | undefined {
  const resolving = inject(ActivatedRouteSnapshot, { optional: true });
  if (resolving) {
    const route = [...resolving.pathFromRoot].reverse().find(({ paramMap }) => paramMap.has(name));
    return route?.paramMap.get(name) ?? undefined;
  }

  const router = inject(Router);
  // A navigation can change which routes are active, and give a stored page new ancestors.
  latest(router.events);
  const paramOf = (route: ActivatedRoute): string | undefined =>
    latest(route.paramMap)?.get(name) ?? undefined;

  if (!inject(ElementRef, { optional: true }) && !inject(ActivatedRoute).routeConfig) {
    // A service, or a route's `providers`. The router does not say which route an injector is for.
    const texts = new Set(activeRoutes(router).flatMap((route) => paramOf(route) ?? []));
    if (texts.size > 1) throw ambiguousParam(name);
    if (texts.size) return [...texts][0];
  }
  for (let route: ActivatedRoute | null = inject(ActivatedRoute); route; route = route.parent) {
    const text = paramOf(route);
    if (text !== undefined) return text;
  }
  return undefined;
}

function latest<T>(source: Observable<T>): T | undefined {
  if (!LATEST.has(source)) {
    const value = signal<T | undefined>(undefined);
    source.subscribe((next) => {
      untracked(() => {
        value.set(next);
      });
    });
    LATEST.set(source, value);
  }
  return LATEST.get(source)?.() as T | undefined;
}
