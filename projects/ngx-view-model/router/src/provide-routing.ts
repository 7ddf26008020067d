import { type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { _INTERNALS } from 'ngx-view-model';
import { isOnActiveRoute } from './routes';

/**
 * In the application's providers: pauses holders on routes that a `RouteReuseStrategy` detaches,
 * and lets `historySignal` be used.
 *
 * @example
 * ```ts
 * providers: [provideRouter(routes), provideViewModelRouting()]
 * ```
 */
export function provideViewModelRouting(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const internals = inject(_INTERNALS);
    const router = inject(Router);
    internals.isOnScreen = (holder): boolean => isOnActiveRoute(holder, router);
    router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationEnd) internals.onScreenChange?.();
    });
  });
}
