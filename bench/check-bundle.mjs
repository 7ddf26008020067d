// An application that uses only provideViewModel and StateViewModel must carry nothing else.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { buildApp } from './build-app.mjs';

const folder = new URL('../dist/ngx-view-model/fesm2022/', import.meta.url);
const library = readdirSync(folder)
  .filter((name) => name.endsWith('.mjs'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  .join();
const bundle = buildApp('ours');
assert.ok(bundle.includes('keepAliveMs'), 'The bundle lacks the library');

// Strings and member names, which minifying leaves alone.
const marks = {
  directives: ['vmState', 'stateProperty', 'interactionStates', 'vm-loading'],
  async: ['setLoading', 'debounceMs', 'isRunning', 'transferKey', 'sendAll'],
  router: ['routerState', 'pathFromRoot'],
  devtools: ['vm-inspector', 'No dependencies', '[unreadable]'],
  'error text': [
    'injection context. Call',
    'Keys are compared',
    'depend on each other',
    'reads its args',
  ],
};
for (const [part, texts] of Object.entries(marks)) {
  for (const text of texts) {
    assert.ok(library.includes(text), `'${text}' no longer marks the ${part}`);
    assert.ok(!bundle.includes(text), `The bundle carries ${part} code: '${text}'`);
  }
}
console.log(`The minimal bundle carries no ${Object.keys(marks).join(', ')}.`);
