// Needs --expose-gc.
import assert from 'node:assert/strict';
import { interleave, median, print } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { createEnvironmentInjector } = await import('@angular/core');
const { stores } = await import('./stores.mjs');

function open({ token, provider }) {
  const injector = createEnvironmentInjector([provider], app.injector);
  return { injector, store: injector.get(token) };
}

function patchAndRead(store, count) {
  store.setCount(count);
  return store.double();
}

function wholeLives(contender, rounds = 10_000) {
  return nanosEach(rounds, (i) => {
    const { injector, store } = open(contender);
    const double = patchAndRead(store, i);
    injector.destroy();
    return double;
  });
}

// A real page creates few view models, so most of its work is done by code that is not optimised.
const COLD = 'The same, only 2,000 times (ns)';
const jobs = {
  'Create an injector, inject, patch, read, destroy (ns)': wholeLives,
  // With no store alive, a collection also discards the stores' optimised code.
  'The same, straight after a full garbage collection (ns)': (contender) => {
    globalThis.gc();
    return wholeLives(contender);
  },
  [COLD]: (contender) => {
    globalThis.gc();
    return wholeLives(contender, 2000);
  },
  'Patch, then read the selector (ns)': (contender) => {
    const { injector, store } = open(contender);
    const nanos = nanosEach(50_000, (i) => patchAndRead(store, i));
    injector.destroy();
    return nanos;
  },
  'Heap per live instance, injector included (bytes)': (contender) => {
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    const live = Array.from({ length: 3000 }, () => open(contender));
    live.forEach(({ store }, i) => assert.equal(patchAndRead(store, i), i * 2));
    globalThis.gc();
    const bytes = (process.memoryUsage().heapUsed - before) / live.length;
    for (const { injector } of live) injector.destroy();
    return bytes;
  },
};
for (const [title, job] of Object.entries(jobs)) {
  const medians = (await interleave(stores, job, title === COLD ? 9 : 15)).map(median);
  print(
    title,
    stores.map(({ name }) => name),
    medians,
  );
  const [, ours, ...peers] = medians;
  console.log(`  The best peer takes ${(Math.min(...peers) / ours).toFixed(2)} times ours.`);
}
app.destroy();
