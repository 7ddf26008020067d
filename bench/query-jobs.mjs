// Needs --expose-gc.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { interleave, median, print } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { createEnvironmentInjector } = await import('@angular/core');
const { createViewModelHolder, injectKey, provideViewModelScope, query, ViewModelRegistry } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');

const QUERIES = 10_000;
const registry = app.injector.get(ViewModelRegistry);
let version = 0;
const fetchItem = async (id) => id + version;

class ItemVm {
  id = injectKey();
  item = query({ loader: () => fetchItem(this.id) });
}

function hold(type, keys) {
  const scope = createEnvironmentInjector(provideViewModelScope(type), app.injector);
  const holder = createViewModelHolder({ injector: scope });
  return { instances: keys.map((key) => holder.get(type, { key })), end: () => scope.destroy() };
}

// Each keeps its queries in use, as a screen that shows them would.
const contenders = {
  'ngx-view-model': (ids) => {
    const { instances, end } = hold(ItemVm, ids);
    return {
      read: (id) => instances[id].item.value(),
      invalidate: () => registry.invalidate(ItemVm),
      end,
    };
  },
  '@tanstack/query-core': (ids) => {
    const client = new QueryClient();
    const observers = ids.map(
      (id) => new QueryObserver(client, { queryKey: ['item', id], queryFn: () => fetchItem(id) }),
    );
    const stops = observers.map((observer) => observer.subscribe(() => undefined));
    return {
      read: (id) => observers[id].getCurrentResult().data,
      invalidate: () => client.invalidateQueries({ queryKey: ['item'] }),
      end: () => (stops.forEach((stop) => stop()), client.clear()),
    };
  },
};

async function lifeOfQueries(create) {
  const ids = Array.from({ length: QUERIES }, (_, id) => id);
  const timed = async (run) => {
    const start = performance.now();
    await run();
    return ((performance.now() - start) * 1e6) / QUERIES;
  };
  let queries;
  const readAll = () => nanosEach(QUERIES, (id) => (queries.read(id) - version) * 2);

  await setImmediate();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const creating = await timed(() => ((queries = create(ids)), setImmediate()));
  const firstRead = readAll();
  const laterRead = readAll();
  globalThis.gc();
  const heap = (process.memoryUsage().heapUsed - before) / QUERIES;
  version++;
  const invalidating = await timed(queries.invalidate);
  readAll();
  queries.end();
  return [creating, firstRead, laterRead, invalidating, heap];
}

const samples = await interleave(Object.values(contenders), lifeOfQueries, 9);
[
  'Create, and wait for the answer (ns)',
  'Read the value for the first time (ns)',
  'Read it again (ns)',
  'Invalidate all, and wait for the answers (ns)',
  'Heap (bytes)',
].forEach((title, job) => {
  const medians = samples.map((rounds) => median(rounds.map((figures) => figures[job])));
  print(`Each of ${QUERIES} queries: ${title}`, Object.keys(contenders), medians);
});

// The registry, among many other instances. The hook counts what was reached.
let reached = 0;
class Crowd {
  onInvalidate() {
    reached++;
  }
}
class Few extends Crowd {}
const hundred = Array.from({ length: 100 }, (_, id) => ['few', id]);

function reaching(count, rounds, act) {
  return nanosEach(rounds, (i) => {
    reached = 0;
    void act(i);
    return reached === count ? i * 2 : NaN;
  });
}
const jobs = {
  'Invalidate one key (ns)': (size) =>
    reaching(1, 50_000, (i) => registry.invalidate(Crowd, ['crowd', i % size])),
  'Invalidate a prefix that 100 have (ns)': () =>
    reaching(100, 500, () => registry.invalidate(Crowd, ['few'])),
  'Invalidate a class of 100 (ns)': () => reaching(100, 500, () => registry.invalidate(Few)),
  'Build 100, and evict all but the others (ns)': () =>
    nanosEach(200, (i) => {
      const holder = createViewModelHolder({ injector: app.injector });
      for (const key of hundred) holder.get(Few, { key, aliveForever: true });
      holder.dispose();
      registry.evictAll({ except: [Crowd] });
      return registry.find(Few).length ? NaN : i * 2;
    }),
};
const sizes = [1000, 100_000];
const among = async (size) => {
  const keys = Array.from({ length: size }, (_, id) => ['crowd', id]);
  const crowd = hold(Crowd, [...keys, ...hundred]);
  const figures = [];
  for (const [title, job] of Object.entries(jobs)) {
    const few = hold(Few, title.includes('class') ? hundred : []);
    await setImmediate();
    globalThis.gc();
    figures.push(job(size));
    few.end();
  }
  assert.equal(registry.find(Crowd).length, size + 100);
  crowd.end();
  return figures;
};
const rounds = await interleave(sizes, among, 5);
Object.keys(jobs).forEach((title, job) => {
  const medians = rounds.map((all) => median(all.map((figures) => figures[job])));
  print(
    title,
    sizes.map((size) => `${size} others alive`),
    medians,
  );
});
app.destroy();
