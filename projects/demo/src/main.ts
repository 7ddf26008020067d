import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideViewModelConfig } from 'ngx-view-model';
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
    provideHttpClient(withInterceptors([sendAccount, inAppBackend])),
    provideRouter(routes),
    provideViewModelConfig({ onError: logUnexpected }),
  ],
}).catch(console.error);
