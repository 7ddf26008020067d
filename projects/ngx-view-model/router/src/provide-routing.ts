import { type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { _INTERNALS } from 'ngx-view-model';
import { Screens } from './screens';

/**
 * Connects the library to the router. List it in the application's providers. `historySignal` needs
 * this provider. With it, a page that a `RouteReuseStrategy` detaches also counts as hidden, so
 * that the page's view models can pause.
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
