import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  command,
  createViewModelHolder,
  injectViewModel,
  optimistic,
  query,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { EMPTY, NEVER, type Observable, of, startWith, Subject } from 'rxjs';
import { add, listVm, loadedList } from '../../test/loaded-list';
import { manual } from '../../test/manual-work';
import { child, flush, render } from '../../test/support';

const set = (row: string) => () => [row];

describe('after writes', () => {
  it.each(['updateState', 'optimistic'])(
    'by %s that end after refresh(), the new instance is reloaded',
    async (how) => {
      let name = 'old';
      const write = manual<void, string>();
      const send = async () => (name = await write.work());
      class Vm {
        readonly name = query({ loader: () => of(name) });
        readonly save = command(
          async () => {
            if (how === 'optimistic') return void (await optimistic(this.name, () => 'new', send));
            await send();
            updateState(this.name, () => name);
          },
          { whenDisposed: 'finish' },
        );
      }
      const vm = injectViewModel(Vm, { key: 1, injector: child() });
      void vm().save();
      vm.refresh();
      expect(vm().name.value()).toBe('old');
      await write.calls[0].resolve('new');
      expect(vm().name.value()).toBe('new');
    },
  );

  it('in onInvalidate, replaced instances do not invalidate each other', () => {
    class Vm {
      readonly count = asyncState({ initial: 0 });
      readonly onInvalidate = () => updateState(this.count, (count) => count + 1);
    }
    const vm = injectViewModel(Vm, { key: 1, injector: child() });
    const replace = () => {
      createViewModelHolder({ injector: child() }).get(Vm, { key: 1 });
      const old = vm();
      vm.refresh();
      return old;
    };
    const all = [replace(), replace(), vm()];
    updateState(all[0].count, () => 7);
    expect(all.map(({ count }) => count.value())).toEqual([7, 0, 1]);
  });

  it.each(['resolve', 'reject'] as const)(
    'that overlapped nothing, no request follows (%s)',
    async (end) => {
      const { save, writes, loads } = await loadedList();
      for (const index of [0, 1]) {
        void save(`${index}`);
        await writes[index][end]('');
      }
      expect(loads).toHaveLength(1);
    },
  );

  it('that overlapped, the last call shows whichever answer came last, and one reload follows', async () => {
    const { save, writes, loads, shown, answer, list } = await loadedList();
    void save('tick', {}, set('tick'));
    void save('untick', {}, set('untick'));
    await writes[1].resolve('');
    expect([shown(), loads.length]).toEqual(['untick', 1]);
    await writes[0].resolve('');
    expect([shown(), list.status(), loads.length]).toEqual(['untick', 'success', 2]);
    await answer('tick');
    expect([shown(), loads.length]).toEqual(['tick', 2]);
  });

  it('a commit shows at once, in the place of its call', async () => {
    const { save, writes, shown } = await loadedList();
    for (const item of '12') void save(item, { commit: (rows, saved) => [...rows, saved] });
    await writes[1].resolve('B');
    expect(shown()).toBe('x1B');
    await writes[0].resolve('A');
    expect(shown()).toBe('xAB');
  });

  it('of which many are pending, each answer shows at the next read', async () => {
    const { save, writes, list } = await loadedList();
    const items = Array.from({ length: 40 }, (_, index) => `${index}`);
    for (const item of items) void save(item);
    for (const [index, write] of writes.entries()) {
      await write.reject('no');
      expect(list.value()).toEqual(['x', ...items.slice(index + 1)]);
    }
  });

  it.each([
    ['optimistic', (it: ReturnType<typeof listVm>) => (it.save('1'), it.writes[0].resolve(''))],
    ['updateState', (it: ReturnType<typeof listVm>) => updateState(it.list, add('1'))],
  ])('to a list that answered 204, the first row appears: %s', async (_title, write) => {
    const it = listVm();
    await it.loads[0].resolve(null as never);
    await write(it);
    await it.loads[1].resolve(['1']);
    expect(it.shown()).toBe('1');
  });

  it('that completed with no value, the change goes and the data is reloaded', async () => {
    const { list, shown, loads } = await loadedList();
    const commit = jest.fn();
    await optimistic(list, add('1'), () => EMPTY, { commit });
    expect([shown(), loads.length, commit.mock.calls]).toEqual(['x', 2, []]);
  });

  it.each([() => of(null), async () => undefined])(
    'that gave no content, the change stays (%#)',
    async (write) => {
      const { list, shown, loads } = await loadedList();
      await optimistic<string[], unknown>(list, add('1'), write);
      expect([shown(), loads.length]).toEqual(['x1', 1]);
    },
  );

  it('that outlived a private view model, the one that took its place reloads', async () => {
    const { save, writes, leave, take, answer, loads } = await loadedList();
    void save('1');
    leave();
    const next = take();
    await answer('x');
    await writes[0].resolve('');
    await loads[2].resolve(['x', '1']);
    expect(next.value()).toEqual(['x', '1']);
  });
});

describe('a queue', () => {
  it('shows each write at once, sends them in turn past a failure, and needs no reload', async () => {
    const { save, writes, loads, shown } = await loadedList();
    for (const item of '123') void save(item, { queue: 7 });
    expect([shown(), writes.length]).toEqual(['x123', 1]);
    await writes[0].reject('no');
    expect([shown(), writes.length]).toEqual(['x23', 2]);
    await writes[1].resolve('');
    await writes[2].resolve('');
    expect([shown(), loads.length]).toEqual(['x23', 1]);
  });

  it('sends writes with different keys side by side, which then overlap', async () => {
    const { save, writes, loads } = await loadedList();
    void [save('1', { queue: 1 }), save('2', { queue: '1' })];
    await Promise.all(writes.map((write) => write.resolve('')));
    expect([writes.length, loads.length]).toEqual([2, 2]);
  });

  it('takes a long line of synchronous writes', async () => {
    const { list, save, writes } = await loadedList();
    void save('1', { queue: 1 });
    for (let count = 0; count < 5000; count++) {
      void optimistic(list, set(`${count}`), () => of(0), { queue: 1 });
    }
    await writes[0].resolve('');
    expect(list.value()).toEqual(['4999']);
  });

  it('never sends a write whose call is cancelled while it waits', async () => {
    const { list, save, writes, shown, loads } = await loadedList();
    const write = jest.fn(() => NEVER);
    const call = command(() => optimistic(list, add('2'), write, { queue: 1 }), {
      injector: child(),
    });
    void [save('1', { queue: 1 }), call()];
    call.cancel();
    await writes[0].resolve('');
    expect([shown(), write.mock.calls, loads.length]).toEqual(['x1', [], 1]);
  });

  it.each([{}, [1], true])('refuses %j as its key, and changes nothing', async (queue) => {
    const { save, shown, writes } = await loadedList();
    expect(() => save('1', { queue: queue as never })).toThrow(/NVM0106.*optimistic.*queue/);
    expect([shown(), writes]).toEqual(['x', []]);
  });

  it.each([true, false])('with dropQueued %s, after evictAll', async (dropQueued) => {
    const { list, shown } = await loadedList();
    const { calls, work } = manual<string, void>();
    const options = { whenDisposed: 'finish', injector: child() } as const;
    const saves = command(
      (item: string) => optimistic(list, add(item), () => work(item), { queue: 1 }),
      {
        ...options,
        concurrency: 'merge',
      },
    );
    const sends = command(work, { ...options, concurrency: 'concat' });
    const results = Promise.all([saves('1'), saves('2'), sends('3'), sends('4')]);
    TestBed.inject(ViewModelRegistry).evictAll({ dropQueued });
    for (const call of calls) await call.resolve();
    const second = dropQueued ? 'cancelled' : 'success';
    expect((await results).map(({ status }) => status)).toEqual([
      'success',
      second,
      'success',
      second,
    ]);
    expect([calls.length, shown(), saves.error()]).toEqual(
      dropQueued ? [2, 'x1', undefined] : [4, 'x12', undefined],
    );
  });
});

describe('a stream', () => {
  async function streaming(open = (socket: Subject<string[]>): Observable<string[]> => socket) {
    const socket = new Subject<string[]>();
    const loader = jest.fn(() => open(socket));
    const it = listVm({ loader });
    socket.next(['x']);
    return { ...it, socket, loader };
  }
  const isStable = async () => {
    render();
    const stable = jest.fn();
    void TestBed.inject(ApplicationRef).whenStable().then(stable);
    await new Promise((resolve) => setTimeout(resolve, 20));
    return stable.mock.calls.length > 0;
  };

  it.each([
    ["another user's row", [['x', 'y']], 'xy1'],
    ['the write itself', [['x', '1']], 'x1'],
    [
      'both',
      [
        ['x', 'y'],
        ['x', 'y', '1'],
      ],
      'xy1',
    ],
    ['the write, and its removal', [['x', '1'], ['x']], 'x'],
  ])(
    'that pushes %s during a write loses nothing, and doubles nothing',
    async (_title, pushes, end) => {
      const { socket, save, writes, shown, loader } = await streaming();
      void save('1');
      for (const rows of pushes) socket.next(rows);
      await writes[0].resolve('');
      expect([shown(), loader.mock.calls.length, await isStable()]).toEqual([end, 1, true]);
    },
  );

  it('is waited for by nothing when it is subscribed to again', async () => {
    const { socket, save, writes, shown, invalidate } = await streaming();
    void [save('1'), save('2')];
    await Promise.all(writes.map((write) => write.resolve('')));
    await invalidate();
    expect(await isStable()).toBe(true);
    socket.next(['x', '2', '1']);
    expect(shown()).toBe('x21');
  });

  it('that proves to be a request, with a cached start, is reloaded after a write', async () => {
    const response = new Subject<string[]>();
    const answers = [response.pipe(startWith(['x'])), of(['x', '1'])];
    const { save, writes, shown } = listVm({ loader: () => answers.shift()! });
    void save('1');
    await writes[0].resolve('');
    response.next(['x']);
    response.complete();
    await flush();
    expect(shown()).toBe('x1');
  });
});

it('reloads after a write during which the value was set, since that may have had the change', async () => {
  const { save, writes, list, answer, shown, loads } = await loadedList();
  void save('1');
  list.setData(['x', '1']);
  await writes[0].resolve('');
  expect(loads).toHaveLength(2);
  await answer('x', '1');
  expect(shown()).toBe('x1');
});

it('ends unticked after a tick and an untick, if a stream pushes only the last state', async () => {
  const socket = new Subject<string[]>();
  const { save, writes, list } = listVm({ loader: () => socket });
  socket.next(['off']);
  for (const state of ['on', 'off']) {
    void save(state, { queue: 1 }, ([, ...others]) => [state, ...others]);
  }
  await writes[0].resolve('');
  socket.next(['off', 'other']);
  await writes[1].resolve('');
  expect(list.value()).toEqual(['off', 'other']);
});
