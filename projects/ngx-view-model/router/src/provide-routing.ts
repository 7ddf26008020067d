import { type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { _INTERNALS } from 'ngx-view-model';
import { activeRoutes, routeOf } from './routes';

/** In the application's providers: pauses holders on routes that a `RouteReuseStrategy` detaches. */
export function provideViewModelRouting(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const internals = inject(_INTERNALS);
    const router = inject(Router);
    internals.isOnScreen = (holder): boolean => {
      const route = routeOf(holder);
      return !route?.routeConfig || activeRoutes(router).includes(route);
    };
    router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationEnd) internals.onScreenChange?.();
    });
  });
}
