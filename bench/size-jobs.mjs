import { gzipSync } from 'node:zlib';
import { buildApp } from './build-app.mjs';
import { print } from './measure.mjs';

const sizeOf = (configurations) => gzipSync(buildApp(configurations)).length;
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

const withHooks = sizeOf('plain,hooks');
print(
  "Ours, in parts: the library, and Angular's effect and render hooks",
  ['the library', 'Angular'],
  [sizeOf('ours,hooks') - withHooks, withHooks - plain],
);
