import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  AsyncViewModel,
  command,
  createViewModelHolder,
  derivedState,
  injectViewModel,
  query,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import {
  BehaviorSubject,
  concat,
  EMPTY,
  map,
  of,
  startWith,
  Subject,
  switchMap,
  throwError,
  timer,
} from 'rxjs';
import { add, listVm, loadedList, setPageVisibility } from '../../test/loaded-list';
import { manual } from '../../test/manual-work';
import { onServer } from '../../test/server';
import { child, collectWarnings, flush, render } from '../../test/support';

collectWarnings();
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});
const registry = () => TestBed.inject(ViewModelRegistry);
const KEPT = { key: 1, keepAliveMs: 60_000 };

describe('invalidation', () => {
  it('every 200 ms lets a 300 ms request answer that opens with a cached value', async () => {
    jest.useFakeTimers();
    let [version, cached] = [0, ['none']];
    const loader = () => {
      const rows = [`${version}`];
      return timer(300).pipe(
        map(() => (cached = rows)),
        startWith(cached),
      );
    };
    const it = listVm({ loader });
    await jest.advanceTimersByTimeAsync(300);
    for (let round = 0; round < 10; round++) {
      version++;
      void it.invalidate();
      await jest.advanceTimersByTimeAsync(200);
    }
    expect(Number(it.shown())).toBeGreaterThan(5);
    await jest.advanceTimersByTimeAsync(1000);
    expect(it.shown()).toBe('10');
  });

  it('subscribes again each time to a live stream that opens with its current value', async () => {
    const loader = jest.fn(() => new BehaviorSubject(['now']));
    const it = listVm({ loader });
    for (let round = 0; round < 3; round++) await it.invalidate().then(flush);
    expect(loader).toHaveBeenCalledTimes(4);
  });

  it.each(['invalidate', 'edit'])(
    'every 200 ms, by %s, lets a 300 ms request answer',
    async (way) => {
      jest.useFakeTimers();
      let version = 0;
      const it = listVm({ loader: () => ((at) => timer(300).pipe(map(() => [`${at}`])))(version) });
      for (let round = 0; round < 10; round++) {
        await jest.advanceTimersByTimeAsync(200);
        version++;
        if (way === 'edit') updateState(it.list, (rows) => rows);
        else void it.invalidate();
      }
      expect(it.list.status()).toBe('success');
      await jest.advanceTimersByTimeAsync(1000);
      expect(it.shown()).toBe('10');
    },
  );

  it.each(['idle', 'loading', 'synchronous'])(
    'of a state that is %s, 50 times in a tick, sends two requests',
    async (when) => {
      let requests = 0;
      const it =
        when === 'synchronous' ? listVm({ loader: () => of([`${++requests}`]) }) : listVm();
      if (when === 'idle') await it.answer('x');
      const done = jest.fn();
      void Promise.all(Array.from({ length: 50 }, it.invalidate)).then(done);
      await flush();
      for (const load of it.loads) await load.resolve([`${it.loads.indexOf(load) + 1}`]);
      expect([it.loads.length || requests, it.shown(), done.mock.calls.length]).toEqual([
        3,
        '3',
        1,
      ]);
    },
  );

  it('never undoes an edit with an answer that is older', async () => {
    const { list, loads, invalidate, shown } = await loadedList();
    void list.reload();
    void invalidate();
    await flush();
    updateState(list, add('1'));
    await loads[2].resolve(['x']);
    expect(shown()).toBe('x1');
    await loads[3].resolve(['x', '1', 'y']);
    expect(shown()).toBe('x1y');
  });

  it('that failed is owed at the next return, once', async () => {
    const { loads, invalidate, answer } = await loadedList();
    void invalidate();
    await loads[1].reject('no');
    for (const expected of [3, 3]) {
      setPageVisibility('hidden');
      setPageVisibility('visible');
      await answer('y');
      expect(loads).toHaveLength(expected);
    }
  });

  it('that completes with no value keeps the old one', async () => {
    const answers = [of(['x']), EMPTY];
    const { list, invalidate } = listVm({ loader: () => answers.shift()! });
    await invalidate();
    expect([list.status(), list.value(), answers]).toEqual(['success', ['x'], []]);
  });

  it('leaves a state that was reset and then given a status or a value', async () => {
    const loader = jest.fn(async () => 'old');
    class Vm {
      readonly quotes = [asyncState<string, 'abroad'>(), asyncState<string, 'abroad'>()];
    }
    const { quotes } = createViewModel(Vm);
    for (const quote of quotes) await quote.load(loader).then(() => quote.reset());
    quotes[0].setStatus('abroad');
    quotes[1].setData('free');
    await registry().invalidate(Vm);
    expect([quotes[0].status(), quotes[1].value(), loader.mock.calls.length]).toEqual([
      'abroad',
      'free',
      2,
    ]);
  });
});

describe('a quiet reload', () => {
  it.each([
    ['error', 'error'],
    ['complete', 'empty'],
  ] as const)('does not pass off the value of earlier params after %s', async (end, status) => {
    const answers = new Subject<string[]>();
    const { list, params, invalidate } = listVm({
      showLoading: false,
      loader: (name) => (name === 'a' ? of(['x']) : answers),
    });
    params.set('b');
    render();
    const reloaded = invalidate();
    answers[end]('no');
    await reloaded;
    expect(list.status()).toBe(status);
  });

  async function reloaded<T>(first: T, second: T) {
    const answers = [first, second];
    class Vm {
      readonly data = query({ loader: () => of(answers.shift()!) });
    }
    const { data } = createViewModel(Vm);
    await registry().invalidate(Vm);
    return data.value()!;
  }
  const row = (name: string, id?: number) =>
    Object.freeze({ id, name, tags: ['a'], at: new Date(5) });

  it('keeps the whole value if its content is the same', async () => {
    const first = { rows: [row('a')] };
    expect(await reloaded(first, { rows: [row('a')] })).toBe(first);
  });

  it('keeps rows that have moved, and the unchanged parts of a changed row', async () => {
    const first = [row('a'), row('b', 2), row('c'), row('c')];
    const second = Object.freeze([row('new'), row('c'), row('a'), row('B', 2), row('c')]);
    const value = await reloaded(first, second as typeof first);
    expect([value, value.map((it) => first.indexOf(it))]).toEqual([second, [-1, 2, 0, -1, 3]]);
    expect(value[3].tags).toBe(first[1].tags);
  });

  it('shows an answer that is cyclic or very deep, and takes __proto__ as data', async () => {
    const cyclic = (name: string) => {
      const node: Record<string, unknown> = { name };
      return Object.assign(node, { left: node, right: node });
    };
    const deep = (name: string) => Array.from({ length: 20_000 }).reduce((inner) => [inner], name);
    for (const make of [cyclic, deep]) {
      const second = make('b');
      expect((await reloaded(make('a'), second)) === second).toBe(true);
    }
    const parse = (n: number) => JSON.parse(`{"__proto__":{"admin":true},"n":${n}}`);
    const value = await reloaded(parse(1), parse(2));
    expect([value.admin, Object.keys(value)]).toEqual([undefined, ['__proto__', 'n']]);
  });
});

describe('an instance that only keepAliveMs keeps', () => {
  it('follows new params when it is taken, and never passes the old value off as theirs', async () => {
    const { params, loads, leave, take, list } = await loadedList({}, KEPT);
    leave();
    for (const next of 'bc') {
      params.set(next);
      render();
    }
    expect([loads.length, list.status()]).toEqual([1, 'loading']);
    take();
    expect(loads.map(({ input }) => input)).toEqual(['a', 'c']);
  });

  it('goes on following them if it is alive forever', async () => {
    const { params, loads, leave } = await loadedList({}, { aliveForever: true });
    leave();
    params.set('b');
    render();
    expect(loads).toHaveLength(2);
  });

  it('lets its dependencies wait too', async () => {
    const [params, loader] = [signal(1), jest.fn(() => of(1))];
    class PartVm {
      readonly data = query({ params, loader });
    }
    class PageVm {
      readonly part = injectViewModel(PartVm)();
    }
    const holder = createViewModelHolder({ injector: child() });
    holder.get(PageVm, KEPT);
    holder.dispose();
    params.set(2);
    render();
    expect(loader).toHaveBeenCalledTimes(1);
    createViewModel(PageVm, KEPT);
    render();
    expect(loader).toHaveBeenCalledTimes(2);
  });

  it.each(['retry', 'debounce', 'write'])('keeps a %s waiting until it is taken', async (kind) => {
    jest.useFakeTimers();
    const it = await loadedList({ retry: 1, debounceMs: 100 }, KEPT);
    if (kind === 'retry') await (it.list.reload(), it.loads[1].reject('no'));
    if (kind === 'debounce') {
      it.params.set('b');
      render();
    }
    if (kind === 'write') void [it.save('1'), it.save('2')];
    const before = it.loads.length;
    it.leave();
    for (const write of it.writes) await write.resolve('');
    await jest.advanceTimersByTimeAsync(30_000);
    expect(it.loads).toHaveLength(before);
    it.take();
    expect(it.loads).toHaveLength(before + 1);
  });

  it('tries a failed load again when it is taken', async () => {
    const { loads, leave, take, list, answer } = listVm({}, KEPT);
    await loads[0].reject('no');
    leave();
    take();
    expect(list.status()).toBe('loading');
    await answer('x');
    expect([list.status(), loads.length]).toEqual(['success', 2]);
  });
});

describe('retry', () => {
  const failing = () => timer(10).pipe(switchMap(() => throwError(() => 'no')));
  it.each([
    () => failing().pipe(startWith(['cached'])),
    () => failing().pipe(startWith(['skeleton'], ['cached'])),
    () => concat(Promise.resolve(['cached']), failing()),
  ])('ends for a request that opens with a cached value (%#)', async (request) => {
    jest.useFakeTimers();
    const loader = jest.fn(request);
    const { list } = listVm({ loader, retry: 2 });
    await jest.advanceTimersByTimeAsync(60_000);
    expect([loader.mock.calls.length, list.error()]).toEqual([3, 'no']);
  });
});

describe('params', () => {
  it('that were changed in place are sent again as they were read', async () => {
    jest.useFakeTimers();
    const ids = [1];
    const { loads } = listVm({ params: () => ids, retry: 1 });
    ids.push(2);
    await loads[0].reject('no');
    await jest.advanceTimersByTimeAsync(200);
    expect(loads[1].input).toEqual([1]);
  });

  it('load after an array is pushed to and copied, but not for an equal date', async () => {
    const { params, loads } = await loadedList();
    const tags = ['a'];
    const steps = [
      () => ({ tags, day: new Date(1) }),
      () => ({ tags, day: new Date(1) }),
      () => (tags.push('b'), { tags: [...tags], day: new Date(1) }),
      () => ({ tags, day: new Date(2) }),
    ];
    expect(steps.map((step) => (params.set(step()), render(), loads.length))).toEqual([2, 2, 3, 4]);
  });
});

describe('the age of a value', () => {
  it('starts anew at setData', async () => {
    jest.useFakeTimers();
    const { list, loads } = await loadedList({ staleMs: 1000 });
    jest.advanceTimersByTime(5000);
    list.setData(['y']);
    window.dispatchEvent(new Event('online'));
    expect(loads).toHaveLength(1);
  });

  it.each([
    [100, 'server'],
    [86_400_000, 'browser'],
  ])('counts from the server, for a page that is %i ms old', async (age, expected) => {
    let side = 'server';
    class Vm {
      readonly data = query({ loader: () => of(side), staleMs: 60_000, transferKey: 'data' });
    }
    await onServer(() => createViewModel(Vm));
    side = 'browser';
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + age);
    const { data } = createViewModel(Vm);
    expect(data.value()).toBe('server');
    render();
    expect(data.value()).toBe(expected);
  });
});

describe('eviction', () => {
  it('forgets a value that was never loaded or set', () => {
    class Vm extends AsyncViewModel<string[]> {
      readonly user = asyncState({ initial: 'Ada' });
      constructor() {
        super({ initial: [] });
      }
    }
    const holder = createViewModelHolder({ injector: child() });
    const cart = holder.get(Vm, { aliveForever: true });
    updateState(cart, add('tea'));
    holder.dispose();
    TestBed.inject(ViewModelRegistry).evictAll();
    expect([cart.value(), cart.user.value()]).toEqual([undefined, undefined]);
  });

  it('forgets the initial value of an AsyncViewModel that was never touched', () => {
    class Vm extends AsyncViewModel<string> {
      constructor() {
        super({ initial: 'Ada' });
      }
    }
    const holder = createViewModelHolder({ injector: child() });
    const user = holder.get(Vm, { aliveForever: true });
    holder.dispose();
    TestBed.inject(ViewModelRegistry).evictAll();
    expect(user.value()).toBeUndefined();
  });

  class PartVm {
    readonly set = asyncState({ initial: 'private' });
    constructor() {
      this.set.setData('private');
    }
  }
  class UserVm {
    readonly loaded = query({ loader: () => of('loaded') });
    readonly save = command(() => 'saved');
    readonly part = injectViewModel(PartVm)();
    lastSeen: unknown;
    onDispose() {
      this.lastSeen = this.loaded.value();
    }
  }

  it.each(['a ref', 'a fixed holder'])('forgets every value once %s has let go', async (kind) => {
    const holder = createViewModelHolder({ injector: child() });
    const vm =
      kind === 'a ref'
        ? injectViewModel(UserVm, { key: 1, injector: child() })()
        : holder.get(UserVm, { key: 1 });
    await vm.save();
    const derived = [vm.loaded, vm.save, vm.part.set].map((it) => derivedState(it, String));
    expect(derived.map(({ value }) => value())).toEqual(['loaded', 'saved', 'private']);
    registry().evictAll();
    holder.dispose();
    expect(derived.map(({ value }) => value())).toEqual([undefined, undefined, undefined]);
    expect(vm.lastSeen).toBe('loaded');
  });
});

it('reloads with the params that were read, though their object was changed in place since', async () => {
  const tags = signal(['a']);
  const loader = async (given: unknown) => [...(given as string[])];
  const it = listVm({ params: tags, staleMs: 0, loader }, KEPT);
  await flush();
  it.leave();
  tags().push('b');
  tags.set(['a']);
  it.take();
  await flush();
  expect(it.list.value()).toEqual(['a']);
});

it('gives the result of a call that outlives an eviction to its caller alone', async () => {
  const { calls, work } = manual<void, string>();
  class Vm {
    readonly save = command(() => work(), { whenDisposed: 'finish' });
  }
  const holder = createViewModelHolder({ injector: child() });
  const { save } = holder.get(Vm, { key: 1 });
  const saved = derivedState(save, (name) => name);
  const result = save();
  holder.dispose();
  registry().evictAll();
  await calls[0].resolve('Ann');
  expect([await result, saved.value()]).toEqual([{ status: 'success', value: 'Ann' }, undefined]);
});
