// Needs --expose-gc. Each job should cost about the same, however much else is alive or untouched.
import { compareSizes } from './measure.mjs';
import { app, nanosEach } from './node-app.mjs';

const { Component, createComponent, createEnvironmentInjector, DOCUMENT, PLATFORM_ID, signal } =
  await import('@angular/core');
const { Subject } = await import('rxjs');
const {
  activityOf,
  asyncState,
  createViewModelHolder,
  draftOf,
  injectViewModel,
  provideViewModelScope,
  VmRegion,
} = await import('../dist/ngx-view-model/fesm2022/ngx-view-model.mjs');

const document = app.injector.get(DOCUMENT);
// The hooks run only in a browser, and the server's document cannot say whether it has the focus.
document.hasFocus = () => true;

let hookCalls = 0;
class RowVm {
  state = asyncState();
  onPause() {
    hookCalls++;
  }
  onResume() {
    hookCalls++;
  }
}

const Row = Component({ selector: 'vm-row', template: '' })(
  class {
    vm = injectViewModel(RowVm)();
  },
);
const Page = Component({
  imports: [Row, VmRegion],
  template: `<div vmRegion [vmRegionPaused]="isPaused()">${'<vm-row />'.repeat(10)}</div>`,
})(
  class {
    isPaused = signal(false);
  },
);

/** Runs a job among live instances, each of which has an activity that has been read. */
function among(size, job) {
  const injector = createEnvironmentInjector(
    [provideViewModelScope(RowVm), { provide: PLATFORM_ID, useValue: 'browser' }],
    app.injector,
  );
  const holder = createViewModelHolder({ injector });
  const rows = Array.from({ length: size }, (_, key) => holder.get(RowVm, { key }));
  const activities = rows.map((row) => activityOf(row));
  for (const activity of activities) activity.isFetching();
  app.tick();
  globalThis.gc();
  const nanos = job({ injector, rows, activities });
  injector.destroy();
  return nanos;
}

function loadAndAnswer({ injector, rows, activities }) {
  const watched = [activityOf({ injector }), activities[0]];
  const countBusy = () => watched.filter((activity) => activity.isFetching()).length;
  return nanosEach(5000, (i) => {
    const answer = new Subject();
    rows[0].state.load(() => answer);
    const whileLoading = countBusy();
    answer.complete();
    return i * (whileLoading - countBusy());
  });
}

function pauseAndResume({ injector }) {
  const hostElement = document.createElement('div');
  const page = createComponent(Page, { environmentInjector: injector, hostElement });
  app.attachView(page.hostView);
  app.tick();
  const nanos = nanosEach(1000, (i) => {
    hookCalls = 0;
    for (const isPaused of [true, false]) {
      page.instance.isPaused.set(isPaused);
      app.tick();
    }
    return hookCalls === 20 ? i * 2 : NaN;
  });
  page.destroy();
  return nanos;
}

function typeInDraft(size) {
  const rows = Array.from({ length: size }, (_, id) => ({ id, text: `Row ${id}` }));
  const draft = draftOf(signal({ name: '', rows }));
  return nanosEach(5000, (i) => {
    draft.update((value) => ({ ...value, name: `${i}` }));
    return draft.isDirty() ? draft().name * 2 : NaN;
  });
}

await compareSizes(
  'Start and end a load, and read two activities each time (ns)',
  'alive',
  (size) => among(size, loadAndAnswer),
);
await compareSizes(
  'Pause and resume a region of ten holders, with two renders (ns)',
  'alive',
  (size) => among(size, pauseAndResume),
);
await compareSizes('Type in a draft, and read isDirty (ns)', 'untouched rows', typeInDraft);
app.destroy();
