// Needs --expose-gc. Each job runs at two sizes, and should cost about the same for each item at both.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { compareSizes } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { createEnvironmentInjector, DOCUMENT, PLATFORM_ID } = await import('@angular/core');
const { asyncState, createViewModelHolder, optimistic, provideViewModelScope } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');

/** Each answer gets its own turn of the microtask queue, and the value is read after the last. */
async function settle(size, { isReversed = false, fails = false, commit }) {
  const injector = createEnvironmentInjector([], app.injector);
  const count = asyncState({ injector });
  count.setData(0);
  const answers = [];
  const write = () =>
    new Promise((resolve, reject) => answers.push(fails ? reject : () => resolve(2)));
  for (let i = 0; i < size; i++) {
    optimistic(count, (value) => value + 1, write, { commit }).catch(() => undefined);
  }
  assert.equal(count.value(), size);
  if (isReversed) answers.reverse();
  await setImmediate();

  const start = performance.now();
  for (const answer of answers) await answer();
  await setImmediate();
  const value = count.value();
  const elapsed = performance.now() - start;
  assert.equal(value, fails ? 0 : size * (commit ? 2 : 1));
  injector.destroy();
  return (elapsed * 1e6) / size;
}

const settlements = {
  'successes, in order': {},
  'successes, in reverse': { isReversed: true },
  'successes with commit': { commit: (value, response) => value + response },
  failures: { fails: true },
};
for (const [title, how] of Object.entries(settlements)) {
  await compareSizes(`Settle each pending change: ${title} (ns)`, 'pending', (size) =>
    settle(size, how),
  );
}

// The hooks run only in a browser, and the server's document cannot say whether it has the focus.
app.injector.get(DOCUMENT).hasFocus = () => true;
let calls = 0;
class Watched {
  onPause() {
    calls++;
  }
  onResume() {
    calls++;
  }
}

/** A kept instance pauses when its only holder goes, and resumes when another comes. */
function pauseAndResume(size) {
  const injector = createEnvironmentInjector(
    [provideViewModelScope(Watched), { provide: PLATFORM_ID, useValue: 'browser' }],
    app.injector,
  );
  const take = (key) => {
    const holder = createViewModelHolder({ injector });
    holder.get(Watched, { key, keepAliveMs: 60_000 });
    return holder;
  };
  const holders = Array.from({ length: size }, (_, key) => take(key));
  app.tick();
  globalThis.gc();
  const nanos = nanosEach(5000, (i) => {
    calls = 0;
    holders[i % size].dispose();
    app.tick();
    holders[i % size] = take(i % size);
    app.tick();
    return calls === 2 ? i * 2 : NaN;
  });
  injector.destroy();
  return nanos;
}
await compareSizes(
  'Pause and resume one instance, with two renders (ns)',
  'watched',
  pauseAndResume,
);
app.destroy();
