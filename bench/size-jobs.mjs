import { buildApp, gzipped } from './build-app.mjs';
import { print } from './measure.mjs';

const sizeOf = (configurations) => gzipped(buildApp(configurations));
const plain = sizeOf('plain');
const stores = {
  'ngx-view-model': 'ours',
  '@ngrx/signals': 'signals',
  '@ngrx/component-store': 'component',
  '@rx-angular/state': 'rx',
};
print(
  'Gzipped bytes added to a counter application',
  Object.keys(stores),
  Object.values(stores).map((name) => sizeOf(name) - plain),
);

const empty = sizeOf('screen-none');
print(
  'Gzipped bytes that one screen adds to an application that routes and sends requests',
  ['ngx-view-model', 'httpResource', '@ngrx/signals', 'TanStack'],
  ['screen-ours', 'screen-resource', 'screen-signals', 'screen-tanstack'].map(
    (name) => sizeOf(name) - empty,
  ),
);

const withHooks = sizeOf('plain,hooks');
print(
  "Our counter, in parts: the library, and Angular's effect and render hooks",
  ['the library', 'Angular'],
  [sizeOf('ours,hooks') - withHooks, withHooks - plain],
);
