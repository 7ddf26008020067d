import type { Routes } from '@angular/router';
import { CartPage } from './cart/cart-page';
import { CataloguePage } from './catalogue/catalogue-page';
import { confirmLeaving } from './confirm-leaving';
import { ProductPage } from './product/product-page';
import { BuiltInViewsPage } from './state-views/built-in-views-page';
import { provideShopViews } from './state-views/provide-shop-views';

export const routes: Routes = [
  {
    path: '',
    providers: [provideShopViews()],
    children: [
      { path: '', component: CataloguePage, title: 'Corner Shop' },
      { path: 'products/:id', component: ProductPage, title: 'Product' },
      { path: 'cart', component: CartPage, title: 'Cart' },
      {
        path: 'profile',
        loadComponent: () => import('./account/profile-page').then((it) => it.ProfilePage),
        canDeactivate: [confirmLeaving],
        title: 'Your details',
      },
    ],
  },
  { path: 'built-in-views', component: BuiltInViewsPage, title: 'Built-in views' },
  { path: '**', redirectTo: '' },
];
