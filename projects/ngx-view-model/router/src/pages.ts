import { Location } from '@angular/common';
import {
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  type Injector,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  ChildrenOutletContexts,
  type Navigation,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationStart,
  type Route,
  Router,
  RoutesRecognized,
} from '@angular/router';
import { _TOOLS, type ViewModelKey } from 'ngx-view-model';
import { FormerParams } from './former-params';
import { activeRoutes, isLeaving, navigationOf, pathOf, routeOf } from './routes';

/**
 * Whether an owner is on the page that is shown. If its key may be about to change, the answer is the
 * holder whose next render decides that.
 */
export type Presence = boolean | Injector;

/** Knows which page the owner of a signal belongs to, wherever that owner is provided. */
@Injectable({ providedIn: 'root' })
export class Pages {
  readonly #router = inject(Router);
  readonly #outlets = inject(ChildrenOutletContexts);
  readonly #root = inject(EnvironmentInjector);
  /** The environment injectors that are known to be a route's. The router does not say which are. */
  readonly #routeInjectors = new WeakSet<Injector>();
  /** For an injector that has been shown, a route that cannot be entered without it. */
  readonly #routesByInjector = new WeakMap<Injector, Route>();
  /** The routes that the latest navigation was found to lead to. */
  #target: { readonly id: number; readonly routes: readonly (Route | null)[] } | undefined;
  /** The injectors in which a guard or a resolver has made a signal during this navigation, and for which path. */
  readonly #awaited = new Map<Injector, string>();
  /** For an injector whose navigation came to nothing, a path that leads to it. */
  readonly #pathsByInjector = new WeakMap<Injector, string>();
  readonly #formerParams = new FormerParams(this.#router);
  readonly #addressChanges = signal(0);

  constructor() {
    this.#router.events.pipe(takeUntilDestroyed()).subscribe(this.#onEvent.bind(this));
    const stop = inject(Location).onUrlChange(() => {
      untracked(() => this.#addressChanges.update((count) => count + 1));
    });
    inject(DestroyRef).onDestroy(stop);
  }

  /**
   * Whether the next page is being built, before its navigation has ended. The router has no event
   * for that moment, so signals ask as they are read. It tracks.
   */
  isArriving(): boolean {
    this.#addressChanges();
    return !!this.#router.currentNavigation() && !isLeaving(this.#router);
  }

  /** The id of the navigation under way, if what is made in this injector is for the page that comes. */
  navigationFor(injector: Injector): number | undefined {
    const navigation = navigationOf(this.#router);
    if (!navigation || !isLeaving(this.#router)) return navigation?.id;
    if (isHeldByRoutedPage(injector)) return undefined;
    this.#awaited.set(injector, targetPath(navigation));
    return navigation.id;
  }

  /** Must be untracked. @param keys The keys of the refs that lie on the way to this injector. */
  presenceOf(injector: Injector, keys: readonly ViewModelKey[] = []): Presence {
    if (_TOOLS.hasEnded(injector)) return false;
    const instance = _TOOLS.instanceBehind(injector);
    if (!instance) {
      return (
        this.#isShown(injector) && (this.#formerParams.mayChange(injector, keys) ? injector : true)
      );
    }
    if (instance.stage === 'building') return true;
    let undecided: Presence = false;
    for (const { holder, isOutdated } of instance.holds) {
      if (isOutdated?.()) continue;
      const { key } = instance;
      const presence = this.presenceOf(
        holder,
        isOutdated && key !== undefined ? [...keys, key] : keys,
      );
      if (presence === true) return true;
      undecided ||= presence;
    }
    return undecided;
  }

  /** Whether an owner in a route's providers is away, and the navigation leads back. Must be untracked. */
  isReturning(injector: Injector): boolean {
    return this.#isInTarget(injector) && !this.presenceOf(injector);
  }

  #isInTarget(injector: Injector): boolean {
    const target = this.#target;
    const navigation = navigationOf(this.#router);
    if (!navigation || target?.id !== navigation.id) return false;
    const instance = _TOOLS.instanceBehind(injector);
    if (!instance) {
      const route = this.#routesByInjector.get(injector);
      if (route) return target.routes.includes(route);
      return this.#pathsByInjector.get(injector) === targetPath(navigation);
    }
    // A ref with a key may want another instance on the next page.
    return [...instance.holds].some(
      ({ holder, isOutdated }) =>
        !(isOutdated && instance.key !== undefined) && this.#isInTarget(holder),
    );
  }

  #onEvent(event: unknown): void {
    if (event instanceof NavigationStart) {
      this.#activeInjectors();
      this.#formerParams.record();
    } else if (event instanceof RoutesRecognized) {
      this.#target = { id: event.id, routes: routesBelow(event.state.root) };
    } else if (event instanceof NavigationEnd) {
      this.#awaited.clear();
      // The signals hear of this event after this class does.
      void Promise.resolve().then(() => navigationOf(this.#router) ?? this.#formerParams.clear());
    } else if (event instanceof NavigationCancel || event instanceof NavigationError) {
      for (const [injector, path] of this.#awaited) {
        for (const environment of environmentsOf(injector)) {
          this.#routeInjectors.add(environment);
          this.#pathsByInjector.set(environment, path);
        }
      }
      this.#awaited.clear();
    }
  }

  #isShown(holder: Injector): boolean {
    const route = routeOf(holder);
    if (route?.routeConfig) return activeRoutes(this.#router).includes(route);
    if (holder === this.#root || !(holder instanceof EnvironmentInjector)) return true;
    return this.#activeInjectors().has(holder) || !this.#routeInjectors.has(holder);
  }

  /** The environment injectors of the routed components, and those above them. */
  #activeInjectors(): Set<Injector> {
    const found = new Set<Injector>();
    const visit = (parent: ActivatedRoute, outlets: ChildrenOutletContexts): void => {
      for (const route of parent.children) {
        const outlet = route.component ? outlets.getContext(route.outlet) : undefined;
        const injectors = outlet?.route === route ? this.#belowRoot(outlet.injector) : [];
        const providing = providingRoutes(route, injectors.length);
        for (const injector of injectors.filter((it) => !found.has(it))) {
          found.add(injector);
          this.#routeInjectors.add(injector);
          const provider = providing.pop();
          if (provider) this.#routesByInjector.set(injector, provider);
        }
        visit(route, outlet?.children ?? outlets);
      }
    };
    visit(this.#router.routerState.root, this.#outlets);
    return found;
  }

  /** The injector and those above it, without the root. */
  #belowRoot(injector: EnvironmentInjector | null): Injector[] {
    if (!injector || injector === this.#root) return [];
    return [
      injector,
      ...this.#belowRoot(injector.get(EnvironmentInjector, null, { skipSelf: true })),
    ];
  }
}

/** Whether an owner is in a routed component, or is a view model that such a component holds. */
export function isHeldByRoutedPage(injector: Injector): boolean {
  const holds = _TOOLS.instanceBehind(injector)?.holds ?? [];
  return (
    !!routeOf(injector)?.routeConfig || [...holds].some(({ holder }) => isHeldByRoutedPage(holder))
  );
}

/** Where an owner is provided. A shared view model's own environment is not that of its holders. */
function environmentsOf(injector: Injector): Injector[] {
  const instance = _TOOLS.instanceBehind(injector);
  if (instance) return [...instance.holds].flatMap(({ holder }) => environmentsOf(holder));
  return injector instanceof EnvironmentInjector ? [injector] : [];
}

function targetPath({ finalUrl, extractedUrl }: Navigation): string {
  return pathOf(String(finalUrl ?? extractedUrl));
}

function routesBelow({ children }: ActivatedRouteSnapshot): (Route | null)[] {
  return children.flatMap((child) => [child.routeConfig, ...routesBelow(child)]);
}

/** The routes down to this one, each once for every environment injector that it may add. */
function providingRoutes({ pathFromRoot }: ActivatedRoute, injectorCount: number): Route[] {
  const routes = pathFromRoot.flatMap(({ routeConfig }) => routeConfig ?? []);
  const withProviders = routes.filter(({ providers }) => providers);
  // `loadChildren` adds an injector only if it gives a module.
  if (withProviders.length === injectorCount) return withProviders;
  return routes.flatMap((route) =>
    [route.providers, route.loadChildren].filter(Boolean).map(() => route),
  );
}
