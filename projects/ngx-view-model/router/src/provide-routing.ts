import { type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { _INTERNALS } from 'ngx-view-model';
import { Screens } from './screens';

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
    const screens = new Screens(router);
    internals.isOnScreen = (holder, instance): boolean => screens.isOnScreen(holder, instance);
    router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (!(event instanceof NavigationEnd)) return;
      for (const instance of screens.takeChanged()) {
        for (const observer of internals.observers) observer('screen', instance);
      }
    });
  });
}
