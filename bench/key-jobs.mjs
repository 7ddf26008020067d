// Needs --expose-gc.
import { interleave, median, print } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { createEnvironmentInjector } = await import('@angular/core');
const { createViewModelHolder, provideViewModelScope } =
  await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');
const { Ours } = await import('./stores.mjs');

function takeAndRelease(injector, key) {
  const holder = createViewModelHolder({ injector });
  const instance = holder.get(Ours, { key });
  holder.dispose();
  return instance;
}

const jobs = {
  'Take and release each living key in turn (ns)': (scope, living) =>
    nanosEach(200_000, (i) => {
      const key = i % living.length;
      return takeAndRelease(scope, key) === living[key] ? i * 2 : NaN;
    }),
  'Take one further key, release it, and render to end it (ns)': (scope, living) =>
    nanosEach(30_000, (i) => {
      const instance = takeAndRelease(scope, living.length);
      app.tick();
      return instance.disposed ? i * 2 : NaN;
    }),
};

const sizes = [1000, 10_000, 100_000];
for (const [title, job] of Object.entries(jobs)) {
  const withAlive = (size) => {
    const scope = createEnvironmentInjector(provideViewModelScope(Ours), app.injector);
    const holder = createViewModelHolder({ injector: scope });
    const living = Array.from({ length: size }, (_, key) => holder.get(Ours, { key }));
    globalThis.gc();
    const nanos = job(scope, living);
    scope.destroy();
    return nanos;
  };
  print(
    title,
    sizes.map((size) => `${size} alive`),
    (await interleave(sizes, withAlive, 7)).map(median),
  );
}
app.destroy();
