// An application must carry none of the parts that it does not import, and grow by no more than it does today.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { buildApp, gzipped } from './build-app.mjs';

const folder = new URL('../dist/ngx-view-model/fesm2022/', import.meta.url);
const library = readdirSync(folder)
  .filter((name) => name.endsWith('.mjs'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  .join();
// Strings and member names, which minifying leaves alone.
const marks = {
  directives: ['vmState', 'stateProperty', 'interactionStates', 'vm-loading'],
  async: ['setLoading', 'debounceMs', 'isRunning', 'transferKey', 'isDeaf', 'online'],
  queries: ['staleMs', 'pollMs'],
  'paging and writes': ['loadMore', 'evictAll', 'isShown', 'stableCursors'],
  entities: ['hasKeptRemoved', 'copiesOf', 'idOf'],
  activities: ['vmRegionPaused', 'countedIn', 'markSaved', 'isUndoing'],
  router: ['routerState', 'pathFromRoot'],
  'saved state': ['nvmEntry', ':unreadable', 'isForNextPage', 'ng-server-context]'],
  devtools: ['vm-inspector', 'Recent events', '[unreadable]', 'unfold to read'],
  'error text': [
    'injection context. Call',
    'Keys are compared',
    'depend on each other',
    'reads its args',
    'it never runs',
  ],
};

/** Each application: the parts that it uses, and the most gzipped bytes that it may add to its base. */
const applications = {
  ours: { used: [], base: 'plain', limit: 7250 },
  'screen-ours': {
    used: ['directives', 'async', 'queries', 'router'],
    base: 'screen-none',
    limit: 22_950,
  },
};
for (const [configurations, { used, base, limit }] of Object.entries(applications)) {
  const bundle = buildApp(configurations);
  assert.ok(bundle.includes('keepAliveMs'), 'The bundle lacks the library');
  const unused = Object.keys(marks).filter((part) => !used.includes(part));
  for (const part of unused) {
    for (const text of marks[part]) {
      assert.ok(library.includes(text), `'${text}' no longer marks the ${part}`);
      assert.ok(!bundle.includes(text), `${configurations} carries ${part} code: '${text}'`);
    }
  }
  const added = gzipped(bundle) - gzipped(buildApp(base));
  assert.ok(added <= limit, `${configurations} adds ${added} gzipped bytes, more than ${limit}`);
  console.log(
    `${configurations} adds ${added} gzipped bytes, and carries no ${unused.join(', ')}.`,
  );
}
