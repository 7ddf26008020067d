// The storage is a Map, so the figures are the library's own share of a write.
import assert from 'node:assert/strict';
import { interleave, median, print } from './measure.mjs';
import { app as server } from './node-app.mjs';

const { DOCUMENT, ErrorHandler, PLATFORM_ID, PlatformRef } = await import('@angular/core');
const { provideLocationMocks } = await import('@angular/common/testing');
const { createApplication } = await import('@angular/platform-browser');
const { provideServerRendering } = await import('@angular/platform-server');
const { provideRouter } = await import('@angular/router');
const { _TOOLS } = await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');
const { historySignal, provideViewModelRouting } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model-router.mjs');
const { storedSignal } = await import('../dist/ngx-view-model/fesm2022/ngx-view-model-storage.mjs');

function memoryStorage() {
  const items = new Map();
  return {
    items,
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, text) => void items.set(name, text),
    removeItem: (name) => void items.delete(name),
  };
}

/** Nanoseconds for each write in a new application. `prepare` gives the function that writes. */
async function timeWrites(count, prepare, { isOneTick = false } = {}) {
  const storage = memoryStorage();
  const errors = [];
  const app = await createApplication(
    {
      providers: [
        provideServerRendering(),
        provideRouter([]),
        provideLocationMocks(),
        provideViewModelRouting(),
        { provide: PLATFORM_ID, useValue: 'browser' },
        { provide: DOCUMENT, useValue: server.injector.get(DOCUMENT) },
        { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
        { provide: _TOOLS.STORAGE_AREAS, useValue: { local: storage, session: storage } },
      ],
    },
    { platformRef: server.injector.get(PlatformRef) },
  );
  globalThis.ngServerMode = false;
  const write = prepare({ injector: app.injector }, storage, count);
  const start = performance.now();
  for (let i = 1; i <= count; i++) {
    write(i);
    if (!isOneTick || i === count) await undefined;
  }
  const elapsed = performance.now() - start;
  assert.deepEqual(errors, []);
  assert.ok([...storage.items.values()].some((text) => text.includes(`:${count}`)));
  app.destroy();
  return (elapsed * 1e6) / count;
}

const oneName = (create) => (options) => create('count', 0, options).set;
const manyNames = (create) => (options, _storage, count) => {
  const signals = Array.from({ length: count }, (_, i) => create(`row-${i}`, 0, options));
  return (i) => signals[i - 1].set(i);
};

const sizes = [1000, 10_000];
for (const create of [storedSignal, historySignal]) {
  for (const [title, prepare, how] of [
    ['one name, a tick each', oneName(create)],
    ['a new name and a tick each', manyNames(create)],
    ['a new name each, in one tick', manyNames(create), { isOneTick: true }],
  ]) {
    const samples = await interleave(sizes, (size) => timeWrites(size, prepare, how), 5);
    print(
      `Write a ${create.name}: ${title} (ns)`,
      sizes.map((size) => `${size} writes`),
      samples.map(median),
    );
  }
}

const lines = Array.from({ length: 100 }, (_, id) => ({ id, name: `Product ${id}`, count: 1 }));
const contenders = {
  'stringify and setItem': (_options, storage) => (revision) =>
    storage.setItem('cart', JSON.stringify({ revision, lines })),
  storedSignal: (options) => {
    const cart = storedSignal('cart', { revision: 0, lines: [] }, options);
    return (revision) => cart.set({ revision, lines });
  },
};
const samples = await interleave(Object.values(contenders), (job) => timeWrites(2000, job), 9);
print('Save a cart of 100 lines (ns)', Object.keys(contenders), samples.map(median));
server.destroy();
