import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  optimistic,
  pagedQuery,
  updateState,
  type ViewModelOptions,
  ViewModelRegistry,
} from 'ngx-view-model';
import { EMPTY, of } from 'rxjs';
import { manual } from '../../test/manual-work';
import { child, collectWarnings, flush } from '../../test/support';

collectWarnings();
afterEach(() => jest.useRealTimers());

/** Two rows a page. The server reads its rows when a request is answered. */
async function setUp(text: string, options: object = {}, sharing: ViewModelOptions = {}) {
  const server = { rows: [...text] };
  const { calls, work } = manual<number, { items: string[]; next?: number }>();
  class Vm {
    readonly list = pagedQuery({
      first: 0,
      loader: (offset) => work(offset),
      items: (page) => page.items,
      next: (page) => page.next,
      ...options,
    });
  }
  const holder = createViewModelHolder({ injector: child() });
  const { list } = holder.get(Vm, sharing as ViewModelOptions<Vm>);
  let answered = 0;
  const answerAll = async () => {
    await flush();
    while (answered < calls.length) {
      const { input, resolve } = calls[answered++];
      const next = input + 2 < server.rows.length ? input + 2 : undefined;
      await resolve({ items: server.rows.slice(input, input + 2), next });
      await flush();
    }
    return list.value()?.join('');
  };
  await answerAll();
  const failNext = () => calls[answered++].reject('no');
  const offsets = () => calls.map(({ input }) => input).join();
  return { Vm, list, server, answerAll, failNext, offsets, leave: holder.dispose };
}
const withoutA = (rows: string[]) => rows.filter((row) => row !== 'a');

describe('More, after a row was deleted,', () => {
  it('sends nothing while the list is only kept, and goes on when it is taken', async () => {
    const sharing = { key: 1, keepAliveMs: 60_000 };
    const { Vm, list, server, answerAll, offsets, leave } = await setUp('abcde', {}, sharing);
    const write = manual();
    void optimistic(list, withoutA, write.work);
    void list.loadMore();
    leave();
    server.rows.shift();
    await write.calls[0].resolve('');
    expect([await answerAll(), offsets()]).toEqual(['b', '0']);
    createViewModelHolder({ injector: child() }).get(Vm, sharing);
    expect(await answerAll()).toBe('bcde');
  });

  it('reloads first, so that no row is skipped', async () => {
    const { list, server, answerAll, offsets } = await setUp('abcde');
    server.rows.shift();
    updateState(list, withoutA);
    expect(offsets()).toBe('0');
    void list.loadMore();
    expect([await answerAll(), offsets()]).toEqual(['bcde', '0,0,2']);
  });

  it('waits for a delete that is still being saved', async () => {
    const { list, server, answerAll } = await setUp('abcde');
    const write = manual();
    void optimistic(list, withoutA, write.work);
    void list.loadMore();
    expect(await answerAll()).toBe('b');
    server.rows.shift();
    await write.calls[0].resolve('');
    expect(await answerAll()).toBe('bcde');
  });

  it('fails if that reload fails, and skips nothing later', async () => {
    const { list, server, answerAll, failNext } = await setUp('abcde');
    server.rows.shift();
    updateState(list, withoutA);
    const more = list.loadMore();
    await failNext();
    expect(await more).toEqual({ status: 'error', error: 'no' });
    void list.loadMore();
    expect(await answerAll()).toBe('bcde');
  });

  it.each([
    ['with stableCursors', { stableCursors: true }, withoutA],
    [
      'if the number of rows is the same',
      {},
      (rows: string[]) => rows.map((it) => it.toUpperCase()),
    ],
  ])('needs no reload %s', async (_title, options, edit) => {
    const { list, answerAll, offsets } = await setUp('abcde', options);
    updateState(list, edit);
    void list.loadMore();
    await answerAll();
    expect(offsets()).toBe('0,2');
  });
});

describe.each([{}, { stableCursors: true }])(
  'a row that is added while the last page loads, with %j,',
  (options) => {
    it.each(['abc', 'abcd'])('is there once, after %s', async (rows) => {
      for (const way of ['updateState', 'optimistic']) {
        const { list, server, answerAll } = await setUp(rows, options);
        const write = manual();
        void list.loadMore();
        server.rows.push('z');
        if (way === 'updateState') updateState(list, (all) => [...all, 'z']);
        else void optimistic(list, (all) => [...all, 'z'], write.work);
        expect((await answerAll())?.match(/z/g)).toEqual(['z']);
        await write.calls[0]?.resolve('');
        expect(await answerAll()).toBe(`${rows}z`);
      }
    });
  },
);

it('shows further rows for More, after more than a page of rows was added', async () => {
  const { list, server, answerAll } = await setUp('abcdefgh');
  server.rows.unshift(...'xyz');
  updateState(list, (rows) => [...'xyz', ...rows]);
  void list.loadMore();
  expect(await answerAll()).toBe('xyzabc');
});

describe('a loop over loadMore', () => {
  const loop = async ({ list }: Awaited<ReturnType<typeof setUp>>) => {
    for (let calls = 0; list.hasMore(); calls++) {
      if (calls > 100) return 'spins';
      await list.loadMore();
    }
    return 'ended';
  };

  it.each([{}, { key: 1, keepAliveMs: 60_000 }])(
    'ends when the page is left, for %j',
    async (sharing) => {
      const it = await setUp('abcdefgh', {}, sharing);
      const outcome = loop(it);
      it.leave();
      await it.answerAll();
      expect([await outcome, it.offsets()]).toEqual(['ended', '0,2']);
    },
  );

  it('waits for a call that is already running', async () => {
    const it = await setUp('abcde');
    void it.list.loadMore();
    const outcome = loop(it);
    await new Promise((resolve) => setTimeout(resolve));
    expect([await it.answerAll(), await outcome]).toEqual(['abcde', 'ended']);
  });
});

it('a reload goes on from the page that failed', async () => {
  jest.useFakeTimers();
  const { calls, work } = manual<number, number>();
  const list = pagedQuery({
    first: 0,
    loader: (page) => work(page),
    items: (page) => [page],
    next: (page) => page + 1,
    retry: 1,
    injector: child(),
  });
  const answer = () => calls.at(-1)!.resolve(calls.at(-1)!.input);
  await (list.reload(), answer());
  await (list.loadMore(), answer());
  await (list.reload(), answer());
  await calls.at(-1)!.reject('no');
  await jest.advanceTimersByTimeAsync(200);
  await answer();
  expect([calls.map(({ input }) => input), list.status()]).toEqual([[0, 1, 0, 1, 1], 'success']);
});

it('does not retry a page of params that changed while the list was only kept', async () => {
  jest.useFakeTimers();
  const sharing = { key: 1, keepAliveMs: 60_000 };
  const params = signal('a');
  const { calls, work } = manual<string>();
  const loader = (_: number, name: string) => work(name);
  const { Vm, leave } = await setUp('', { params, loader, retry: 1 }, sharing);
  leave();
  await calls[0].reject('no');
  await jest.advanceTimersByTimeAsync(200);
  params.set('b');
  createViewModelHolder({ injector: child() }).get(Vm, sharing);
  await jest.advanceTimersByTimeAsync(200);
  expect(calls.map(({ input }) => input)).toEqual(['a', 'b']);
});

it('reloads after a page that was requested before an edit, and may lack it', async () => {
  const { list, calls } = await pagesByHand();
  void list.loadMore();
  await flush();
  updateState(list, (rows) => rows.map((row) => row.toUpperCase()));
  for (const [index, page] of [
    { items: ['b'] },
    { items: ['A'], next: 1 },
    { items: ['B'] },
  ].entries()) {
    await calls[index + 1].resolve(page);
    await flush();
  }
  expect([list.value(), calls.map(({ input }) => input)]).toEqual([
    ['A', 'B'],
    [0, 1, 0, 1],
  ]);
});

it('fails More if the loader gives no page, so that a loop over it ends', async () => {
  const loader = (offset: number) => (offset ? EMPTY : of({ items: ['a'], next: 1 }));
  const { list } = await setUp('', { loader });
  const result = await list.loadMore();
  expect(result).toMatchObject({ error: { message: expect.stringContaining('NVM0406') } });
  expect([list.value(), list.hasMore()]).toEqual([['a'], true]);
});

it('lets the application be stable while a reload waits for a kept list to be taken', async () => {
  const { list, calls, Vm, leave } = await pagesByHand({ key: 1, keepAliveMs: 60_000 });
  void list.loadMore();
  await flush();
  await calls[1].resolve({ items: ['b'] });
  for (let round = 0; round < 3; round++) {
    await flush();
    void TestBed.inject(ViewModelRegistry).invalidate(Vm);
  }
  await flush();
  leave();
  await calls.at(-1)!.resolve({ items: ['a'], next: 1 });
  const sent = calls.length;
  await TestBed.inject(ApplicationRef).whenStable();
  expect(calls).toHaveLength(sent);
});

/** A list that shows the row `a` and has more. The test writes each further answer. */
async function pagesByHand(sharing: ViewModelOptions = {}) {
  const { calls, work } = manual<number, { items: string[]; next?: number }>();
  const it = await setUp('', { loader: (offset: number) => work(offset) }, sharing);
  await calls[0].resolve({ items: ['a'], next: 1 });
  await flush();
  return { ...it, calls };
}
