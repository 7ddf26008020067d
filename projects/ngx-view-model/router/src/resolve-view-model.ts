import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  ChildActivationEnd,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  type ResolveFn,
  Router,
} from '@angular/router';
import {
  _INTERNALS,
  type _LiveInstance,
  _TOOLS,
  createViewModelHolder,
  Sharing,
  type ViewModelClass,
  type ViewModelKey,
  type ViewModelOptions,
} from 'ngx-view-model';
import { notShared } from './errors';
import { whileResolving } from './route-param';
import { activeRoutes, routeOf } from './routes';

const FAILURES = [NavigationCancel, NavigationError, NavigationSkipped];

/**
 * Creates a route resolver that starts a shared instance during navigation. The navigation does not
 * wait for the instance's data.
 *
 * The resolver keeps the instance alive until the page holds it, the route is left, or the
 * navigation fails. If the key is `null` or `undefined`, the resolver starts nothing and returns
 * `undefined`.
 *
 * @example
 * ```ts
 * resolve: { vm: resolveViewModel(ProductVm, () => ({ key: routeParam('id') })) }
 * ```
 */
export function resolveViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  optionsFor?: (route: ActivatedRouteSnapshot) => NoInfer<ViewModelOptions<T, K>>,
): ResolveFn<T> {
  return (snapshot) => {
    const all = optionsFor?.(snapshot) ?? {};
    const { key: given, ...options } = all;
    const key = typeof given === 'function' ? whileResolving(snapshot, given) : given;
    const { singleton, aliveForever } = options;
    const declaresSharing = 'sharing' in type && type.sharing instanceof Sharing;
    // The page decides what a missing key means: an optional ref shows nothing, and any other throws.
    const lacksKey =
      key == null && (typeof given === 'function' || (declaresSharing && 'key' in all));
    if (lacksKey && !(singleton || aliveForever) && !_TOOLS.isSingleton(type))
      return undefined as never;
    if (
      key == null &&
      !(singleton || aliveForever || (singleton ?? aliveForever ?? declaresSharing))
    ) {
      throw notShared(type);
    }

    const holder = createViewModelHolder();
    let viewModel: T;
    try {
      viewModel = holder.get(type, { ...options, key });
    } catch (error) {
      holder.dispose();
      throw error;
    }
    releaseAfterHandOver(viewModel, holder.dispose);
    return viewModel;
  };
}

function releaseAfterHandOver(viewModel: object, dispose: () => void): void {
  const router = inject(Router);
  const { live, observers } = inject(_INTERNALS);
  const carries = (route: ActivatedRoute): boolean =>
    Object.values(route.snapshot.data).includes(viewModel);
  const releaseIfPageHolds = (_event: unknown, { value, holds }: _LiveInstance): void => {
    if (value !== viewModel) return;
    const routes = Array.from(holds, ({ holder }) => routeOf(holder));
    if (routes.some((route) => route?.pathFromRoot.some(carries))) release();
  };
  const release = (): void => {
    observers.delete(releaseIfPageHolds);
    subscription.unsubscribe();
    dispose();
  };

  let hasArrived = false;
  const subscription = router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
    if (event instanceof NavigationEnd) {
      hasArrived = true;
      observers.add(releaseIfPageHolds);
      if (!activeRoutes(router).some(carries)) release();
      else for (const instance of live) releaseIfPageHolds('hold', instance);
    } else if (hasArrived && event instanceof ChildActivationEnd && !event.snapshot.parent) {
      // The next page is in place. At `NavigationEnd`, the instance's signals would follow it first.
      if (!activeRoutes(router).some(carries)) release();
    } else if (!hasArrived && FAILURES.some((failure) => event instanceof failure)) {
      release();
    }
  });
  subscription.add(() => observers.delete(releaseIfPageHolds));
}
