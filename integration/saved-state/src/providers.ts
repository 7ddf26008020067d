import {
  type ApplicationConfig,
  provideAppInitializer,
  provideZoneChangeDetection,
  type Type,
} from '@angular/core';
import {
  provideRouter,
  type RouterFeatures,
  type Routes,
  withInMemoryScrolling,
} from '@angular/router';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { controls } from './controls';
import { EditorsPage } from './editors-page';
import { ListPage } from './list-page';
import { PlacesPage } from './places-page';
import { PlainPage } from './plain-page';
import { SavedValues } from './saved-values';

const routes: Routes = [
  { path: '', component: PlainPage },
  { path: 'list', component: ListPage },
  { path: 'saved', component: SavedValues },
  { path: 'places', component: PlacesPage },
  { path: 'editors', component: EditorsPage },
  {
    path: 'lazy',
    loadComponent: (): Promise<Type<unknown>> => import('./lazy-page').then((it) => it.LazyPage),
  },
].map((route) => ({
  ...route,
  runGuardsAndResolvers: 'always',
  canActivate: [(): boolean | Promise<boolean> => controls.guard?.() ?? true],
}));

export function providersWith(...features: RouterFeatures[]): ApplicationConfig['providers'] {
  return [
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    provideRouter(
      routes,
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled', anchorScrolling: 'enabled' }),
      ...features,
    ),
    provideViewModelRouting(),
    provideAppInitializer(() => controls.initialize?.()),
  ];
}
