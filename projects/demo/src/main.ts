import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withInMemoryScrolling, withViewTransitions } from '@angular/router';
import { provideViewModelConfig } from 'ngx-view-model';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { sendAccount } from './app/account/current-account';
import { App } from './app/app';
import { inAppBackend } from './app/backend/backend';
import { logUnexpected } from './app/log-unexpected';
import { routes } from './app/routes';

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Only the `zone` build configuration loads zone.js. The shop works with or without it.
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    provideHttpClient(withInterceptors([sendAccount, inAppBackend])),
    provideRouter(
      routes,
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
      withViewTransitions({ skipInitialTransition: true }),
    ),
    provideViewModelRouting(),
    provideViewModelConfig({ onError: logUnexpected }),
  ],
}).catch(console.error);
