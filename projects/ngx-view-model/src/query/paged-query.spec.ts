import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  optimistic,
  pagedQuery,
  type PagedQueryOptions,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { BehaviorSubject } from 'rxjs';
import { manual } from '../../test/manual-work';
import { onServer } from '../../test/server';
import { collectWarnings, flush } from '../../test/support';

const warnings = collectWarnings();
afterEach(() => jest.useRealTimers());

interface Page {
  readonly items: string;
  readonly next?: number | null;
}

async function setUp(options: Partial<PagedQueryOptions<string, Page, number, string>> = {}) {
  const { calls, work } = manual<string, Page>();
  const params = signal('a');
  class Vm {
    readonly list = pagedQuery({
      first: 0,
      params,
      loader: (cursor, name, abort) => work(`${name}${cursor}`, abort),
      items: (page) => [...page.items],
      next: (page) => page.next,
      ...options,
    });
  }
  const { list } = createViewModel(Vm);
  const answer = (items: string, next?: number | null) => calls.at(-1)!.resolve({ items, next });
  await answer('ab', 2);
  const shown = () => [list.status(), list.value()?.join(''), list.hasMore()];
  const invalidate = () => TestBed.inject(ViewModelRegistry).invalidate(Vm);
  return {
    list,
    params,
    calls,
    answer,
    shown,
    invalidate,
    requested: () => calls.map(({ input }) => input).join(),
  };
}

describe('a paged query', () => {
  it('adds a page, once for a double click, and stops at the end', async () => {
    const { list, answer, shown, requested } = await setUp();
    void [list.loadMore(), list.loadMore()];
    expect([shown(), list.loadMore.isRunning()]).toEqual([['success', 'ab', true], true]);
    await answer('cd', null);
    await list.loadMore();
    expect([shown(), requested()]).toEqual([['success', 'abcd', false], 'a0,a2']);
  });

  it.each([
    [null, undefined],
    [2, 'no'],
  ])(
    "after a reload whose next cursor is %s, has %s as a failed page's error",
    async (next, error) => {
      const { list, calls, answer } = await setUp();
      void list.loadMore();
      await calls[1].reject('no');
      void list.reload();
      await answer('ab', next);
      expect(list.loadMore.error()).toBe(error);
    },
  );

  it('keeps the list when a page fails, and tries that page again', async () => {
    const { list, calls, answer, shown } = await setUp();
    void list.loadMore();
    await calls[1].reject('no');
    expect([shown(), list.error(), list.loadMore.error()]).toEqual([
      ['success', 'ab', true],
      undefined,
      'no',
    ]);
    void list.loadMore();
    await answer('cd');
    expect(list.value()).toHaveLength(4);
  });

  it('retries a page as it would a load', async () => {
    const { list, calls, requested } = await setUp({ retry: 1 });
    jest.useFakeTimers();
    void list.loadMore();
    await calls[1].reject('no');
    jest.advanceTimersByTime(200);
    expect([requested(), list.loadMore.status()]).toEqual(['a0,a2,a2', 'loading']);
  });

  it('starts from the first page for new params, and drops the page that was on its way', async () => {
    const { list, params, calls, answer, shown, requested } = await setUp();
    const more = list.loadMore();
    params.set('b');
    await calls[1].resolve({ items: 'cd', next: 4 });
    expect([shown(), await more]).toEqual([['loading', 'ab', false], { status: 'cancelled' }]);
    await answer('yz', 2);
    expect([shown(), requested()]).toEqual([['success', 'yz', true], 'a0,a2,b0']);
  });

  it('reloads its pages in order by their new cursors, and swaps them in at once', async () => {
    const { list, answer, shown, requested, invalidate } = await setUp();
    void list.loadMore();
    await answer('cd', 4);
    void invalidate();
    await answer('ABC', 3);
    expect(shown()).toEqual(['success', 'abcd', true]);
    await answer('DE', 5);
    expect([shown(), requested()]).toEqual([['success', 'ABCDE', true], 'a0,a2,a0,a3']);
  });

  it('stops at the end of a list that has shrunk', async () => {
    const { list, answer, shown, requested } = await setUp();
    void list.loadMore();
    await answer('cd', 4);
    void list.reload();
    await answer('a');
    expect([shown(), requested()]).toEqual([['success', 'a', false], 'a0,a2,a0']);
  });

  it('lets a reload finish before "More"', async () => {
    const { list, answer, shown, requested, invalidate } = await setUp();
    void invalidate();
    void list.loadMore();
    await flush();
    expect(requested()).toBe('a0,a0');
    await answer('ABC', 3);
    await answer('D');
    expect([shown(), requested()]).toEqual([['success', 'ABCD', false], 'a0,a0,a3']);
  });

  it('fetches a page again when a reload began while it was on its way', async () => {
    const { list, calls, answer, shown, invalidate } = await setUp();
    void list.loadMore();
    void invalidate();
    await calls[1].resolve({ items: 'cd', next: 4 });
    await answer('abc', 3);
    await answer('d');
    expect([shown(), calls.at(-1)?.input]).toEqual([['success', 'abcd', false], 'a3']);
  });

  it('keeps the edits that were made while a page loaded', async () => {
    const { list, answer, shown } = await setUp();
    const write = manual();
    void list.loadMore();
    updateState(list, (items) => items.map((item) => item.replace('a', 'A')));
    const saved = optimistic(
      list,
      (items) => items.filter((item) => item !== 'b'),
      write.work,
    ).catch(String);
    await answer('cd');
    expect(shown()).toEqual(['success', 'Acd', false]);
    await write.calls[0].reject('no');
    expect([await saved, shown()]).toEqual(['no', ['success', 'Abcd', false]]);
  });

  it('ends at a cursor that repeats, with a warning', async () => {
    const { list, answer, shown } = await setUp();
    void list.loadMore();
    await answer('cd', 0);
    expect([shown(), warnings]).toEqual([
      ['success', 'abcd', false],
      [expect.stringContaining('NVM0306')],
    ]);
  });

  it.each(['items', 'next'])(
    'shows an %s that throws as a failure, and keeps the list',
    async (name) => {
      const read = (page: Page) => {
        if (page.items !== 'ab') throw 'mistake';
        return name === 'items' ? [...page.items] : page.next;
      };
      const { list, answer, shown } = await setUp({ [name]: read });
      void list.loadMore();
      await answer('cd');
      expect([shown(), list.loadMore.error()]).toEqual([['success', 'ab', true], 'mistake']);
      void list.reload();
      await answer('AB');
      expect([shown(), list.error()]).toEqual([['error', 'ab', true], 'mistake']);
    },
  );

  it('has no more after reset(), or after a list that load() gave', async () => {
    const [a, b] = [await setUp(), await setUp()];
    a.list.reset();
    await b.list.load(async () => ['z']);
    expect([a.shown(), b.shown()]).toEqual([
      ['initial', undefined, false],
      ['success', 'z', false],
    ]);
  });

  it('is transferred with its position', async () => {
    const cursors: number[] = [];
    class Vm {
      readonly list = pagedQuery({
        first: 0,
        loader: (cursor) => (cursors.push(cursor), new BehaviorSubject(cursor)),
        items: (page) => [page],
        next: (page) => page + 1,
        transferKey: 'list',
      });
    }
    await onServer(() => createViewModel(Vm));
    const { list } = createViewModel(Vm);
    expect([list.value(), list.hasMore(), cursors]).toEqual([[0], true, [0]]);
    await list.loadMore();
    expect(list.value()).toEqual([0, 1]);
  });
});
