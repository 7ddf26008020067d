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

const empty = sizeOf('screen-empty');
print(
  'Gzipped bytes that one screen adds to an HttpClient application',
  ['ngx-view-model', '@ngrx/signals'],
  ['screen-ours', 'screen-signals'].map((name) => sizeOf(name) - empty),
);

const withHooks = sizeOf('plain,hooks');
print(
  "Our counter, in parts: the library, and Angular's effect and render hooks",
  ['the library', 'Angular'],
  [sizeOf('ours,hooks') - withHooks, withHooks - plain],
);
