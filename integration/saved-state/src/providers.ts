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
  withComponentInputBinding,
  withExperimentalPlatformNavigation,
  withInMemoryScrolling,
  withViewTransitions,
} from '@angular/router';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { ActivityPage } from './activity-page';
import { controls, type Feature } from './controls';
import { EditorsPage } from './editors-page';
import { ListPage } from './list-page';
import { PlacesPage } from './places-page';
import { PlainPage } from './plain-page';
import { SavedValues } from './saved-values';
import { SearchPage } from './search-page';

const routes: Routes = [
  { path: '', component: PlainPage },
  { path: 'list', component: ListPage },
  { path: 'search', component: SearchPage, title: 'From the route' },
  // A reload asks the server for the address that masks the page.
  { path: 'pretty', component: SearchPage },
  { path: 'saved', component: SavedValues },
  { path: 'places', component: PlacesPage },
  { path: 'activity', component: ActivityPage },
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

const FEATURES: Record<Feature, () => RouterFeatures> = {
  inputs: withComponentInputBinding,
  navigationApi: withExperimentalPlatformNavigation,
  scrolling: () =>
    withInMemoryScrolling({ scrollPositionRestoration: 'enabled', anchorScrolling: 'enabled' }),
  transitions: withViewTransitions,
};

export function providersWith(...features: RouterFeatures[]): ApplicationConfig['providers'] {
  return [
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    provideRouter(
      routes,
      ...(controls.features ?? ['scrolling']).map((name) => FEATURES[name]()),
      ...features,
    ),
    provideViewModelRouting(),
    provideAppInitializer(() => controls.initialize?.()),
  ];
}
