import { computed, effect, Injectable, inject, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type Activity,
  activityOf,
  asyncState,
  AsyncViewModel,
  command,
  createViewModelHolder,
  derivedState,
  draftOf,
  injectViewModel,
  optimistic,
  pagedQuery,
  provideViewModelConfig,
  query,
  Sharing,
  ViewModel,
} from 'ngx-view-model';
import { Subject } from 'rxjs';
import { articles, like } from '../../test/articles';
import { loadedList, listVm } from '../../test/loaded-list';
import { manual } from '../../test/manual-work';
import { onServer } from '../../test/server';
import { child, collectWarnings, flush, liveKeys, render } from '../../test/support';

collectWarnings();
afterEach(() => jest.useRealTimers());

const wordsOf = ({ isFetching, isRunning, isDirty }: Activity) =>
  [isFetching() && 'fetching', isRunning() && 'running', isDirty() && 'dirty']
    .filter(Boolean)
    .join(' ');
const application = () => activityOf({ injector: child() });
const newHolder = () => createViewModelHolder({ injector: child() });

let loads: ReturnType<typeof manual<unknown, string>>;
let saves: ReturnType<typeof manual<unknown, null>>;
beforeEach(() => ([loads, saves] = [manual(), manual()]));
const answerAll = () => Promise.all(loads.calls.map((call) => call.resolve('x')));

@Injectable()
class NoteVm {
  readonly note = query({ loader: loads.work });
  readonly draft = draftOf(() => this.note.value() ?? '');
  readonly save = command(saves.work, { whenDisposed: 'finish' });
}

describe('the activity of a state or a command', () => {
  it('is fetching during any load, and running during an optimistic write', async () => {
    const { list, answer, save, writes, loads } = listVm();
    const all = [list, list.asReadonly(), derivedState({ it: () => list }, String)].map((it) =>
      activityOf(it),
    );
    const words = () => new Set(all.map(wordsOf));
    expect(words()).toEqual(new Set(['fetching']));
    await answer('x');
    expect(words()).toEqual(new Set(['']));

    const reloading = Promise.all([all[2].reload()]);
    expect([words(), list.status(), loads.length]).toEqual([new Set(['fetching']), 'success', 2]);
    await Promise.all([answer('y'), reloading]);
    void save('z');
    expect(words()).toEqual(new Set(['running']));
    await writes[0].reject('no');
    expect(words()).toEqual(new Set(['']));
  });

  it.each(['load', 'setLoading'] as const)('stops fetching when its owner ends after %s', (how) => {
    const injector = child();
    const state = asyncState({ injector });
    const { isFetching } = activityOf(state);
    void state[how](() => new Subject());
    expect(isFetching()).toBe(true);
    injector.destroy();
    expect(isFetching()).toBe(false);
  });

  it('works with no injection context', async () => {
    const [state, save] = [asyncState<string>(), command(saves.work)];
    const activity = activityOf({ state, save, draft: draftOf(() => 1) });
    void Promise.all([state.load(loads.work), save(0)]);
    expect([activity, activityOf(state), activityOf(save)].map(wordsOf)).toEqual([
      'fetching running',
      'fetching',
      'running',
    ]);
    await Promise.all([answerAll(), saves.calls[0].resolve(null)]);
    expect(wordsOf(activity)).toBe('');
  });
});

describe('the activity of a view model', () => {
  it('has its loads, calls and drafts, and those of what it holds, for as long as it holds them', async () => {
    class PageVm {
      readonly activity = activityOf(this);
      readonly key = signal(1);
      readonly inner = injectViewModel(NoteVm, { key: this.key, keepAliveMs: 60_000 });
    }
    const page = newHolder().get(PageVm);
    const first = page.inner();
    expect(wordsOf(page.activity)).toBe('fetching');
    await answerAll();
    first.draft.set('typed');
    expect([page.activity, activityOf(page), activityOf(first)].map(wordsOf)).toEqual([
      'dirty',
      'dirty',
      'dirty',
    ]);
    page.key.set(2);
    render();
    expect([page.activity, application()].map(wordsOf)).toEqual(['', 'dirty']);
    first.note.setData('typed');
    expect(wordsOf(application())).toBe('');
  });

  it('follows a ref, and holds nothing itself', async () => {
    const [key, injector] = [signal<number | undefined>(undefined), child()];
    const activity = activityOf(injectViewModel(NoteVm, { key, optional: true, injector }));
    expect([wordsOf(activity), liveKeys()]).toEqual(['', []]);
    key.set(1);
    expect(wordsOf(activity)).toBe('fetching');
    await answerAll();
    expect(wordsOf(activity)).toBe('');
    key.set(2);
    expect(wordsOf(activity)).toBe('fetching');
    injector.destroy();
    render();
    expect([wordsOf(activity), liveKeys()]).toEqual(['', []]);
  });

  it.each(['constructor', 'key'])(
    "reloads the rest, and reports the error, if a ref's %s throws",
    async (part) => {
      const onError = jest.fn();
      const injector = child([provideViewModelConfig({ onError })]);
      const fail = (): never => {
        throw new Error('broken');
      };
      class BrokenVm {
        readonly field = fail();
      }
      const broken = injectViewModel(BrokenVm, { key: part === 'key' ? fail : 1, injector });
      await activityOf(broken).reload();
      expect(onError.mock.calls).toEqual([[new Error('broken'), { kind: 'load' }]]);

      const sound = injectViewModel(NoteVm, { injector });
      sound();
      await answerAll();
      void activityOf({ broken, sound }).reload();
      expect(loads.calls).toHaveLength(2);
    },
  );

  it('has the services in its own providers, but not one that a provider above it owns', async () => {
    class OwnService extends NoteVm {}
    class PageVm {
      readonly own = inject(OwnService);
      readonly outer = injectViewModel(NoteVm)();
    }
    const injector = child([NoteVm]);
    const providers = [{ provide: OwnService, useFactory: () => new OwnService() }];
    const page = injectViewModel(PageVm, { providers, injector })();
    render();
    await answerAll();
    const words = () => [activityOf(page), activityOf(page.outer), application()].map(wordsOf);
    page.outer.draft.set('typed');
    void page.own.save(0);
    expect(words()).toEqual(['running', 'dirty', 'running dirty']);
  });

  it('reloads what it reaches in two ways once, with its hook, and resolves afterwards', async () => {
    const onInvalidate = jest.fn();
    class SharedVm extends NoteVm {
      static readonly sharing = Sharing.singleton();
      readonly onInvalidate = onInvalidate;
    }
    class PartVm {
      readonly shared = injectViewModel(SharedVm)();
    }
    class PageVm extends PartVm {
      readonly part = injectViewModel(PartVm)();
    }
    const [page, done] = [newHolder().get(PageVm), jest.fn()];
    newHolder().get(NoteVm);
    await answerAll();
    void activityOf(page).reload().then(done);
    await flush();
    expect([loads.calls.length, onInvalidate.mock.calls.length, done.mock.calls.length]).toEqual([
      3, 1, 0,
    ]);
    await answerAll();
    expect(done).toHaveBeenCalled();
  });

  it.each([
    NoteVm,
    class extends ViewModel {
      readonly note = query({ loader: loads.work });
    },
  ])('has the fields of a class that is listed bare in providers (%#)', async (type) => {
    const injector = child([{ provide: type, useFactory: () => new type() }]);
    const activity = activityOf(runInInjectionContext(injector, () => inject<object>(type)));
    render();
    expect(wordsOf(activity)).toBe('fetching');
    await answerAll();
    void activity.reload();
    await flush();
    expect(loads.calls).toHaveLength(2);
  });

  it('is idle for a fake with no state', () => {
    expect(wordsOf(activityOf({ save: jest.fn() }))).toBe('');
  });

  it('is that of its state for an AsyncViewModel', () => {
    class Vm extends AsyncViewModel<string> {}
    for (const vm of [newHolder().get(Vm), new Vm()]) {
      const activity = activityOf(vm);
      expect(wordsOf(activity)).toBe('');
      void vm.load(loads.work);
      expect(wordsOf(activity)).toBe('fetching');
    }
  });
});

describe("the application's activity", () => {
  it.each(['before', 'after'])(
    'has the states of components and services, if asked for %s',
    async (when) => {
      const early = when === 'before' ? application() : undefined;
      const injector = child();
      const { draft, save } = runInInjectionContext(injector, () => new NoteVm());
      render();
      draft.set('typed');
      void save(0);
      const activity = early ?? TestBed.runInInjectionContext(() => activityOf());
      expect(wordsOf(activity)).toBe('fetching running dirty');
      await answerAll();
      void activity.reload();
      expect(loads.calls).toHaveLength(2);
      injector.destroy();
      expect(wordsOf(activity)).toBe('running');
      await saves.calls[0].resolve(null);
      expect(wordsOf(activity)).toBe('');
    },
  );

  it.each(['command', 'optimistic', 'entity'])(
    'is running for a write by %s whose owner has ended',
    async (way) => {
      const holder = newHolder();
      const vm = holder.get(NoteVm);
      await answerAll();
      if (way === 'command') void vm.save(0);
      else if (way === 'optimistic') void optimistic(vm.note, String, () => saves.work(0));
      else void articles().optimistic('nowhere', like, () => saves.work(0));
      holder.dispose();
      const activity = application();
      expect([wordsOf(activity), liveKeys()]).toEqual(['running', []]);
      await saves.calls[0].resolve(null);
      expect(wordsOf(activity)).toBe('');
    },
  );

  it.each(['before', 'after'])(
    'is fetching after setLoading, like the state and its view model, if asked for %s',
    (when) => {
      class Vm {
        readonly state = asyncState<string>();
      }
      if (when === 'before') application();
      const vm = newHolder().get(Vm);
      vm.state.setLoading();
      const all = [activityOf(vm.state), activityOf(vm), application()];
      expect(all.map(wordsOf)).toEqual(['fetching', 'fetching', 'fetching']);
      vm.state.setData('x');
      expect(all.map(wordsOf)).toEqual(['', '', '']);
    },
  );

  it('does not make each answer apply all the changes that are still pending', async () => {
    application();
    const { save, writes } = await loadedList();
    const change = jest.fn((rows: string[]) => [...rows]);
    for (let count = 0; count < 40; count++) void save('y', {}, change);
    change.mockClear();
    await writes[0].reject('no');
    expect(change).not.toHaveBeenCalled();
  });

  it('takes a poll and loadMore for fetching, and not for running', async () => {
    jest.useFakeTimers();
    const list = pagedQuery({
      first: 0,
      loader: (page) => loads.work(page),
      items: (row) => [row],
      next: (_, page) => page + 1,
      pollMs: 1000,
      injector: child(),
    });
    const activity = application();
    render();
    await answerAll();
    void list.loadMore();
    expect(wordsOf(activity)).toBe('fetching');
    await answerAll();
    expect(wordsOf(activity)).toBe('');
    await jest.advanceTimersByTimeAsync(1000);
    expect(wordsOf(activity)).toBe('fetching');
  });

  it('is not fetching while a retry waits for a kept instance to be taken', async () => {
    jest.useFakeTimers();
    const it = listVm({ retry: 1 }, { key: 1, keepAliveMs: 60_000 });
    const activities = [application(), activityOf(it.list)];
    await it.loads[0].reject('no');
    it.leave();
    await jest.advanceTimersByTimeAsync(1000);
    expect(activities.map(wordsOf)).toEqual(['', '']);
    it.take();
    expect([...activities.map(wordsOf), it.loads.length]).toEqual(['fetching', 'fetching', 2]);
  });

  it('is not fetching either while the retry of a further page waits', async () => {
    jest.useFakeTimers();
    class Vm {
      static readonly sharing = Sharing.singleton({ keepAliveMs: 60_000 });
      readonly list = pagedQuery({
        first: 0,
        loader: (page) => loads.work(page),
        items: (row) => [row],
        next: () => 1,
        retry: 1,
      });
    }
    const holder = newHolder();
    const { list } = holder.get(Vm);
    await answerAll();
    void list.loadMore();
    await loads.calls[1].reject('no');
    holder.dispose();
    await jest.advanceTimersByTimeAsync(1000);
    expect(wordsOf(application())).toBe('');
  });

  it("reloads a service's query once, whichever view models have it as a field", async () => {
    const shared = query({ loader: loads.work, injector: child() });
    class Vm {
      readonly shared = shared;
    }
    const holder = newHolder();
    for (const key of [1, 2]) holder.get(Vm, { key, keepAliveMs: 60_000 });
    render();
    await answerAll();
    for (const requests of [2, 3]) {
      void application().reload();
      await flush();
      await answerAll();
      expect(loads.calls).toHaveLength(requests);
      holder.dispose();
    }
  });

  it('is right after a computed has read it and then started a load', () => {
    const { isFetching } = application();
    const ref = injectViewModel(NoteVm, { injector: child() });
    effect(
      computed(() => isFetching() || ref()),
      { injector: child() },
    );
    render();
    expect(isFetching()).toBe(true);
  });

  it('leaves the reload of a kept instance until it is taken', async () => {
    const it = await loadedList({}, { key: 1, keepAliveMs: 60_000 });
    it.leave();
    await application().reload();
    expect([wordsOf(application()), it.loads.length]).toEqual(['', 1]);
    it.take();
    expect(it.loads).toHaveLength(2);
  });

  it('knows nothing of another application', async () => {
    await onServer(() => (newHolder().get(NoteVm).draft.set('typed'), answerAll()));
    expect(wordsOf(application())).toBe('');
  });
});

it.each([null, 7, 'page', {}, [], new Map(), new Subject(), signal(1), NoteVm, draftOf(() => 1)])(
  'refuses a target that has no activity (%#)',
  (target) => expect(() => activityOf(target as object)).toThrow(/NVM0410.*Pass an async state/),
);

it('takes an undefined target for the application, also with an injector', () => {
  const injector = child();
  const activities = [
    activityOf(undefined, { injector }),
    runInInjectionContext(injector, () => activityOf(undefined)),
  ];
  expect(activities.map(wordsOf)).toEqual(['', '']);
  draftOf(() => '', { injector }).set('typed');
  expect(activities.map(wordsOf)).toEqual(['dirty', 'dirty']);
});

it('needs an injection context for the application', () => {
  expect(() => activityOf()).toThrow(/NVM0103/);
});
