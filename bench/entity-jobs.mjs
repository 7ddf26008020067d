// Needs --expose-gc. An edit should cost by the states that have a copy, and a list by its rows.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { interleave, median, print } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { createEnvironmentInjector } = await import('@angular/core');
const { asyncState, entityType, injectEntities, updateState } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');

const ROW = entityType((row) => row.id);
const contains = (value) => [ROW.in(value)];
const rows = injectEntities(ROW, { injector: app.injector });
const setLikes = (likes) => (row) => ({ ...row, likes });

function stateWith(value, options) {
  const state = asyncState(options);
  state.setData(value);
  return state;
}

/** Every state declares the type. Three have a copy of row 0, and each other has a row of its own. */
async function editAmong(count) {
  // What the last round referred to weakly can be collected only in a later task.
  await setImmediate();
  const injector = createEnvironmentInjector([], app.injector);
  const states = Array.from({ length: count }, (_, at) =>
    stateWith({ id: at < 3 ? 0 : at, likes: 0 }, { contains, injector }),
  );
  globalThis.gc();
  const nanos = nanosEach(20_000, (i) => {
    rows.update(0, setLikes(i));
    return states[0].value().likes + states[2].value().likes;
  });
  injector.destroy();
  return nanos;
}

const counts = [1000, 100_000];
print(
  'Edit an entity that has three copies (ns)',
  counts.map((count) => `${count} live states`),
  (await interleave(counts, editAmong, 5)).map(median),
);

const contenders = {
  'updateState with map': {
    edit: (state, id, change) =>
      updateState(state, (all) => all.map((row) => (row.id === id ? change(row) : row))),
  },
  'contains and update': { contains, edit: (_state, id, change) => rows.update(id, change) },
};

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Gives what each row costs. The heap is what the state adds to the rows themselves. */
async function listJob(size, { contains, edit }) {
  await setImmediate();
  const injector = createEnvironmentInjector([], app.injector);
  const list = Array.from({ length: size }, (_, id) => ({ id, likes: 0 }));
  const before = heapUsed();
  const start = performance.now();
  const state = stateWith(list, { contains, injector });
  const setNanos = (performance.now() - start) * 1e6;
  const bytes = heapUsed() - before;
  const editNanos = nanosEach(5, (i) => {
    edit(state, size / 2, setLikes(i));
    return state.value()[size / 2].likes * 2;
  });
  assert.equal(state.value()[0], list[0]);
  injector.destroy();
  return [setNanos, editNanos, bytes].map((total) => total / size);
}

const titles = ['take the list (ns)', 'edit one row (ns)', 'heap (bytes)'];
for (const size of [10_000, 100_000]) {
  const samples = await interleave(Object.values(contenders), (it) => listJob(size, it), 7);
  titles.forEach((title, at) =>
    print(
      `For each of ${size} rows: ${title}`,
      Object.keys(contenders),
      samples.map((rounds) => median(rounds.map((figures) => figures[at]))),
    ),
  );
}
app.destroy();
