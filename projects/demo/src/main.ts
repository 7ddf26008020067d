import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withInMemoryScrolling } from '@angular/router';
import { provideViewModelConfig } from 'ngx-view-model';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { sendAccount } from './app/account/current-account';
import { App } from './app/app';
import { inAppBackend } from './app/backend/backend';
import { CartPage } from './app/cart/cart-page';
import { CataloguePage } from './app/catalogue/catalogue-page';
import { logUnexpected } from './app/log-unexpected';
import { ProductPage } from './app/product/product-page';

const routes = [
  { path: '', component: CataloguePage, title: 'Corner Shop' },
  { path: 'products/:id', component: ProductPage, title: 'Product' },
  { path: 'cart', component: CartPage, title: 'Cart' },
  { path: '**', redirectTo: '' },
];

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Only the `zone` build configuration loads zone.js. The shop works with or without it.
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    provideHttpClient(withInterceptors([sendAccount, inAppBackend])),
    provideRouter(routes, withInMemoryScrolling({ scrollPositionRestoration: 'enabled' })),
    provideViewModelRouting(),
    provideViewModelConfig({ onError: logUnexpected }),
  ],
}).catch(console.error);
