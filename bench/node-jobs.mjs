// Needs --expose-gc.
import assert from 'node:assert/strict';
import { interleave, print } from './measure.mjs';

globalThis.ngDevMode = false;
await import('@angular/compiler');
const { createEnvironmentInjector } = await import('@angular/core');
const { createApplication } = await import('@angular/platform-browser');
const { platformServer, provideServerRendering } = await import('@angular/platform-server');
const { createViewModelHolder, provideViewModelScope } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');
const { Ours, stores } = await import('./stores.mjs');

const app = await createApplication(
  { providers: [provideServerRendering()] },
  { platformRef: platformServer() },
);

function nanosEach(count, run) {
  globalThis.gc();
  const start = performance.now();
  let sum = 0;
  for (let i = 0; i < count; i++) sum += run(i);
  const elapsed = performance.now() - start;
  assert.equal(sum, count * (count - 1));
  return (elapsed * 1e6) / count;
}

function open({ token, provider }) {
  const injector = createEnvironmentInjector([provider], app.injector);
  return { injector, store: injector.get(token) };
}

function patchAndRead(store, count) {
  store.setCount(count);
  return store.double();
}

const jobs = {
  'Create an injector, inject, patch, read, destroy (ns)': (contender) =>
    nanosEach(10_000, (i) => {
      const { injector, store } = open(contender);
      const double = patchAndRead(store, i);
      injector.destroy();
      return double;
    }),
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
  print(
    title,
    stores.map(({ name }) => name),
    await interleave(stores, job, 9),
  );
}

const sizes = [1000, 10_000, 100_000];
const keyed = await interleave(
  sizes,
  (size) => {
    // Its own scope, whose end frees the instances: Node has no render to do that.
    const scope = createEnvironmentInjector(provideViewModelScope(Ours), app.injector);
    const alive = createViewModelHolder({ injector: scope });
    const instances = Array.from({ length: size }, (_, key) => alive.get(Ours, { key }));
    const nanos = nanosEach(20_000, (i) => {
      const key = i % size;
      const holder = createViewModelHolder({ injector: scope });
      const isSame = holder.get(Ours, { key }) === instances[key];
      holder.dispose();
      return isSame ? i * 2 : NaN;
    });
    scope.destroy();
    return nanos;
  },
  3,
);
print(
  'Take and release a keyed instance (ns)',
  sizes.map((size) => `${size} alive`),
  keyed,
);
app.destroy();
