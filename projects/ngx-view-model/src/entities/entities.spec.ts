import { Component, computed, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  AsyncViewModel,
  createViewModelHolder,
  command,
  entityType,
  injectEntities,
  injectKey,
  injectViewModel,
  optimistic,
  pagedQuery,
  provideViewModelConfig,
  provideViewModelScope,
  query,
  Sharing,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';
import { BehaviorSubject, of, startWith, Subject } from 'rxjs';
import {
  type Article,
  ARTICLE,
  article,
  articles,
  AUTHOR,
  like,
  queryVm,
  showing,
  textOf,
} from '../../test/articles';
import { setPageVisibility } from '../../test/loaded-list';
import { manual } from '../../test/manual-work';
import { mountPage } from '../../test/on-push-page';
import { onServer } from '../../test/server';
import { child, collectWarnings, flush, render } from '../../test/support';

const warnings = collectWarnings();
const KEPT = { key: 1, keepAliveMs: 60_000 };
const [a, b] = [article('a'), article('b')];
const contains = (all: Article | Article[]) => [ARTICLE.in(all)];
const registry = () => TestBed.inject(ViewModelRegistry);

let onError: jest.Mock;
beforeEach(() => {
  onError = jest.fn();
  TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
});
afterEach(() => jest.restoreAllMocks());

describe('update', () => {
  it('edits shown, kept, paused and private copies, with no request', async () => {
    const all = [await showing([a, b], { key: 1 }), await showing(a, KEPT), await showing([a])];
    all[1].leave();
    setPageVisibility('hidden');
    articles().update('a', like);
    setPageVisibility('visible');
    all[1].take();
    await flush();
    expect(all.map((it) => it.text())).toEqual(['a1 b0', 'a1', 'a1']);
    expect(all.map((it) => it.loads.length)).toEqual([1, 1, 1]);
  });

  it('reaches other scopes, services, plain async states and an AsyncViewModel', () => {
    @Injectable()
    class Vm extends AsyncViewModel<Article> {
      static readonly sharing = Sharing.singleton();
      constructor() {
        super({ contains });
        this.setData(a);
      }
    }
    const inScope = () => createViewModelHolder({ injector: child([provideViewModelScope(Vm)]) });
    const unloaded = asyncState<Article>({ contains, initial: a, injector: child() });
    const states = [inScope().get(Vm), inScope().get(Vm), unloaded];
    articles().update('a', like);
    expect(new Set(states).size).toBe(3);
    expect(states.map((it) => it.value()?.likes)).toEqual([1, 1, 1]);
  });

  it('copies only what lies on the way to each copy, also of a nested entity', async () => {
    const [ada, bob] = [{ name: 'ada' }, { name: 'bob' }];
    const rows = [ada, bob, { ...ada }].map((author, at) => ({ ...article(`${at}`), author }));
    const page = Object.freeze({ rows: Object.freeze(rows), tags: ['x'], lookalike: { ...ada } });
    const it = queryVm<typeof page>({
      contains: ({ rows }) => [ARTICLE.in(rows), AUTHOR.in(rows.map(({ author }) => author))],
    });
    await it.answer(page);
    injectEntities(AUTHOR, { injector: child() }).update('ada', (it) => ({
      ...it,
      isFollowed: true,
    }));

    const after = it.state.value()!;
    const followed = { name: 'ada', isFollowed: true };
    expect(after.rows.map(({ author }) => author)).toEqual([followed, bob, followed]);
    expect(after.rows[1]).toBe(rows[1]);
    expect(after.tags).toBe(page.tags);
    expect(after.lookalike).toBe(page.lookalike);
    expect(articles().find('0')).toBe(after.rows[0]);
  });

  it('keeps the value of a state that has no copy, and of one that the change leaves alone', async () => {
    const lists = [[b], [a]];
    const all = [await showing(lists[0]), await showing(lists[1])];
    articles().update('a', (it) => it);
    all.forEach(({ state }, at) => expect(state.value()).toBe(lists[at]));
  });

  it('tells two types apart, and the id 1 from the id "1"', () => {
    const type = () => entityType((it: { id: string | number; n: number }) => it.id);
    const [ONE, OTHER] = [type(), type()];
    const [first, second, third] = [1, '1', 1].map((id) => ({ id, n: 0 }));
    const injector = child();
    const state = asyncState<(typeof first)[]>({
      contains: (all) => [ONE.in(all.slice(0, 2)), OTHER.in(all[2])],
      injector,
    });
    state.setData([first, second, third]);
    injectEntities(ONE, { injector }).update(1, (it) => ({ ...it, n: 1 }));
    expect(state.value()?.map(({ n }) => n)).toEqual([1, 0, 0]);
  });

  it('follows a state whose rows were edited, and an id that a change has replaced', async () => {
    const it = await showing([a]);
    updateState(it.state, () => [b]);
    articles().update('b', (row) => ({ ...row, slug: 'c' }));
    articles().update('c', like);
    expect([it.text(), articles().find('a'), articles().find('b')]).toEqual([
      'c1',
      undefined,
      undefined,
    ]);
  });

  it('edits a row that only a pending change has added', async () => {
    const state = asyncState<Article[]>({ contains, initial: [a], injector: child() });
    const write = manual();
    void optimistic(
      state,
      (rows) => [...rows, b],
      () => write.work(0),
    );
    articles().update('b', like);
    expect(textOf(state.value())).toBe('a0 b1');
    await write.calls[0].resolve(null);
    expect(textOf(state.value())).toBe('a0 b1');
  });

  it('with null removes a row, and reloads a state that has it in another place', async () => {
    const [list, detail, last] = [await showing([a, b]), await showing(a), await showing([a])];
    articles().update('a', () => null);
    expect([list.text(), last.state.status(), articles().find('a')]).toEqual([
      'b0',
      'empty',
      undefined,
    ]);
    expect([list, detail, last].map((it) => it.loads.length)).toEqual([1, 2, 1]);
  });

  it('reaches every page of a paged list, which reloads its offsets after a removal', async () => {
    let saved = ['a', 'b', 'c', 'd', 'e'].map((slug) => article(slug));
    const list = pagedQuery({
      first: 0,
      loader: (offset) => of(saved.slice(offset, offset + 2)),
      items: (rows) => rows,
      next: (_, offset) => (offset + 2 < saved.length ? offset + 2 : undefined),
      contains,
      injector: child(),
    });
    render();
    await flush();
    await list.loadMore();
    articles().update('d', like);
    expect(textOf(list.value())).toBe('a0 b0 c0 d1');
    saved = [b, article('c'), article('d', 1), article('e')];
    articles().update('a', () => null);
    await list.loadMore();
    expect(textOf(list.value())).toBe('b0 c0 d1 e0');
  });

  it('is shown by an OnPush page, also after its key has changed', async () => {
    @Injectable()
    class ArticleVm {
      static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 60_000 });
      readonly slug = injectKey<string>();
      readonly article = query({ loader: () => of(article(this.slug)), contains });
    }
    class Page {
      readonly slug = signal('a');
      readonly vm = injectViewModel(ArticleVm, { key: this.slug });
    }
    const { page, text } = await mountPage(
      Page,
      '<p *vmState="vm().article; let it">{{ it.slug }}{{ it.likes }}</p>',
    );
    expect(await text(() => articles().update('a', like))).toBe('a1');
    expect(await text(() => page.slug.set('b'))).toBe('b0');
    expect(await text(() => articles().update('a', like))).toBe('b0');
    expect(await text(() => page.slug.set('a'))).toBe('a2');
  });
});

describe('an update that comes after evictAll', () => {
  class Writer {
    readonly articles = injectEntities(ARTICLE);
    readonly answer = manual<void, void>();
    readonly save = command(
      async () => {
        await this.answer.work();
        this.articles.update('a', like);
      },
      { whenDisposed: 'finish' },
    );
  }

  it.each([
    ['an evicted view model', { key: 1 }, false, [], ['a0', 2]],
    ['a private view model that has ended', {}, true, [], ['a0', 2]],
    ['a private view model that is still shown', {}, false, [], ['a1', 1]],
    ['a view model that was spared', { key: 1 }, true, [Writer], ['a1', 1]],
  ])('from %s edits or reloads as is safe', async (_, sharing, leaves, except, expected) => {
    const injector = child();
    const writer = injectViewModel(Writer, { ...sharing, injector })();
    void writer.save();
    if (leaves) injector.destroy();
    registry().evictAll({ except });
    const next = await showing([a]);
    await writer.answer.calls[0].resolve();
    expect([next.text(), next.loads.length]).toEqual(expected);
  });
});

describe('an answer that was requested before an edit', () => {
  it('gets the edit too, and is loaded again', async () => {
    const late = await showing();
    articles().update('a', like);
    await late.answer([a, b]);
    expect([late.text(), late.loads.length, late.loads[0].abort?.aborted]).toEqual([
      'a1 b0',
      2,
      false,
    ]);
    await late.answer([article('a', 7), b]);
    expect([late.text(), late.loads.length]).toEqual(['a7 b0', 2]);
  });

  it('is loaded again after an invalidation of an id that it brings', async () => {
    const late = await showing();
    await articles().invalidate('a');
    await late.answer([a]);
    expect(late.loads).toHaveLength(2);
  });

  it('is left alone if it has no copy, as is one that was requested afterwards', async () => {
    const other = await showing();
    articles().update('a', like);
    const later = await showing([a]);
    await other.answer([b]);
    expect([other.loads.length, later.loads.length, later.text()]).toEqual([1, 1, 'a0']);
  });

  it('is restarted by invalidate(), whose promise waits for it', async () => {
    const [late, done] = [await showing(), jest.fn()];
    void articles().invalidate().then(done);
    await late.loads[0].reject('no');
    expect([late.loads.length, done.mock.calls.length]).toEqual([2, 0]);
    await late.answer([a]);
    expect([late.text(), late.loads.length, done.mock.calls.length]).toEqual(['a0', 2, 1]);
  });

  it('is not one whose request was still waiting out its debounce', async () => {
    jest.useFakeTimers();
    const params = signal(1);
    const it = queryVm<Article[]>({ contains, params, debounceMs: 100 });
    await it.answer([b]);
    params.set(2);
    render();
    articles().update('a', like);
    await jest.advanceTimersByTimeAsync(100);
    await it.answer([article('a', 1)]);
    jest.useRealTimers();
    expect([it.text(), it.loads.length]).toEqual(['a1', 2]);
  });

  it.each(['its current value', 'a cached value', 'nothing'])(
    'is not the push of a live stream that opens with %s',
    async (opening) => {
      const pushes =
        opening === 'its current value' ? new BehaviorSubject([a]) : new Subject<Article[]>();
      const loader = () => (opening === 'a cached value' ? pushes.pipe(startWith([a])) : pushes);
      const state = query({ loader, contains, injector: child() });
      render();
      articles().update('a', like);
      pushes.next([article('a', 1), b]);
      await flush();
      expect(textOf(state.value())).toBe('a1 b0');
    },
  );

  it.each([
    ['an edit', 'a1', 2],
    ['no edit', 'a0', 1],
  ])('follows an empty list from startWith, after %s', async (edit, text, requests) => {
    const answers: Subject<Article[]>[] = [];
    const loader = () => (answers[answers.length] = new Subject()).pipe(startWith([]));
    const answer = async (index: number, rows: Article[]) => {
      answers[index]?.next(rows);
      answers[index]?.complete();
      await flush();
    };
    const state = query({ loader, contains, injector: child() });
    render();
    if (edit === 'an edit') articles().update('a', like);
    await answer(0, [a]);
    await answer(1, [article('a', 1)]);
    expect([textOf(state.value()), answers.length]).toEqual([text, requests]);
  });

  it('may be a further page', async () => {
    const pages = manual<number, Article[]>();
    const list = pagedQuery({
      first: 0,
      loader: (page) => pages.work(page),
      items: (rows) => rows,
      next: (_, page) => (page ? undefined : 1),
      contains,
      injector: child(),
    });
    render();
    await pages.calls[0].resolve([a]);
    void list.loadMore();
    articles().update('b', like);
    await pages.calls[1].resolve([b]);
    expect([textOf(list.value()), pages.calls.map(({ input }) => input)]).toEqual([
      'a0 b1',
      [0, 1, 0],
    ]);
  });

  it('may be what the server transferred', async () => {
    const loader = jest.fn(() => Promise.resolve(a));
    class Vm {
      readonly state = query({ loader, contains, transferKey: 'article' });
    }
    const take = (key: number) => createViewModelHolder({ injector: child() }).get(Vm, { key });
    TestBed.resetTestingModule();
    await onServer(() => [take(1), take(2)]);
    expect(articles().find('a')).toBeUndefined();

    const first = take(1).state;
    articles().update('a', like);
    expect([textOf(first.value()), loader.mock.calls.length]).toEqual(['a1', 2]);
    expect(textOf(take(2).state.value())).toBe('a1');
    await flush();
    expect(loader).toHaveBeenCalledTimes(3);
  });
});

describe('find', () => {
  it('gives the copy that was loaded or edited last', async () => {
    const [first, second] = [await showing([a, b]), await showing(article('a', 5))];
    const likes = () => articles().find('a')?.likes;
    expect(likes()).toBe(5);
    articles().update('a', like);
    expect(likes()).toBe(6);
    updateState(first.state, (rows) => [...[rows].flat(), article('c')]);
    expect(likes()).toBe(6);
    void registry().invalidate(first.Vm);
    await first.answer([article('a', 1)]);
    expect(likes()).toBe(1);
    updateState(second.state, () => article('a', 9));
    expect(likes()).toBe(9);
  });

  it('does not take a copy for new that has only come back, or that a removal could not reach', async () => {
    const list = await showing([a, b]);
    await showing(article('a', 5));
    await optimistic(
      list.state,
      () => [b],
      () => Promise.reject('no'),
    ).catch(String);
    expect(articles().find('a')?.likes).toBe(5);

    const page = queryVm<{ top: Article; rest: Article[] }>({
      contains: ({ top, rest }) => [ARTICLE.in([top, ...rest])],
    });
    await page.answer({ top: article('c'), rest: [b] });
    articles().update('c', () => null);
    articles().update('b', like);
    expect(articles().find('c')).toBeUndefined();
  });

  it('prefers any loaded copy to an initial one', async () => {
    queryVm<Article>({ contains, initial: article('a', 1) });
    expect(articles().find('a')?.likes).toBe(1);
    await showing(a);
    queryVm<Article>({ contains, initial: article('a', 2) });
    expect(articles().find('a')).toBe(a);
  });

  it('tracks nothing and holds nothing', async () => {
    const [entities, it] = [articles(), await showing(a, { key: 1 })];
    const found = computed(() => entities.find('a'));
    expect(found()).toBe(a);
    entities.update('a', like);
    it.leave();
    render();
    expect([found(), entities.find('a'), liveViewModels()]).toEqual([a, undefined, []]);
  });

  it("forgets a component's state when the component is destroyed", () => {
    @Component({ template: '' })
    class Page {
      readonly state = asyncState<Article>({ contains, initial: a });
    }
    const fixture = TestBed.createComponent(Page);
    expect(articles().find('a')).toBe(a);
    fixture.destroy();
    fixture.componentInstance.state.setData(b);
    expect([articles().find('a'), articles().find('b')]).toEqual([undefined, undefined]);
  });

  it('gives nothing from before evictAll, also of states that outlast it', async () => {
    const [fixed, own] = [await showing(a, { key: 1 }), await showing(b)];
    const [loading, spared] = [await showing(), await showing(article('d'), { key: 1 })];
    registry().evictAll({ except: [spared.Vm] });
    await loading.answer(article('c'));
    articles().update('b', like);
    const found = () => ['a', 'b', 'c', 'd'].filter((slug) => articles().find(slug));
    expect([found(), fixed.text(), own.text()]).toEqual([['d'], 'a0', 'b1']);

    void own.state.reload();
    await own.answer(b);
    expect(found()).toEqual(['b', 'd']);
  });
});

describe('invalidate', () => {
  it('reloads the states that contain the id, and resolves when they have answered', async () => {
    const all = [await showing([a, b]), await showing(a), await showing(b)];
    const done = jest.fn();
    void articles().invalidate('a').then(done);
    expect(all.map((it) => it.loads.length)).toEqual([2, 2, 1]);
    await all[0].answer([b]);
    expect([done.mock.calls.length, all[1].state.status()]).toEqual([0, 'success']);
    await all[1].loads[1].reject('no');
    expect(done).toHaveBeenCalled();
  });

  it('with no id reloads every state of the type, also an empty one, and no other', async () => {
    const [full, empty, nothing] = [await showing(a), await showing([]), await showing()];
    await nothing.answer(null as never);
    const author = queryVm<{ name: string }>({ contains: (it) => [AUTHOR.in(it)] });
    const silent = queryVm<Article>({});
    await Promise.all([author.answer({ name: 'a' }), silent.answer(a)]);
    void articles().invalidate();
    const counts = [full, empty, nothing, author, silent].map((it) => it.loads.length);
    expect(counts).toEqual([2, 2, 2, 1, 1]);
  });

  it.each(['kept', 'paused'])('waits for the return of a state that is %s', async (absence) => {
    const it = await showing(a, KEPT);
    if (absence === 'kept') it.leave();
    else setPageVisibility('hidden');
    await articles().invalidate('a');
    expect(it.loads).toHaveLength(1);
    if (absence === 'kept') it.take();
    else setPageVisibility('visible');
    expect(it.loads).toHaveLength(2);
  });
});

describe('an unusual value', () => {
  it.each<[string, (row: Article) => object, (value: never) => Article]>([
    ['a Map', (row) => new Map([[0, row]]), (map: Map<number, Article>) => map.get(0)!],
    ['a copy', (row) => ({ row }), ({ row }: { row: Article }) => ({ ...row })],
  ])('is reloaded, with a warning, if contains names %s', async (_, wrap, unwrap) => {
    const it = queryVm<object>({ contains: (value) => [ARTICLE.in(unwrap(value as never))] });
    await it.answer(wrap(a));
    expect(warnings).toEqual([expect.stringMatching(/^NVM0407.*Vm/)]);
    const before = it.state.value();
    articles().update('a', like);
    expect(it.state.value()).toBe(before);
    expect([it.loads.length, articles().find('a'), warnings.length]).toEqual([2, undefined, 1]);
  });

  it('may be cyclic, and is reloaded only if the old copy is still named', async () => {
    type Linked = Article & { related: Linked[] };
    const linked: Linked = { ...a, related: [] };
    linked.related.push(linked);
    const plain = await showing(linked);
    const nested = queryVm<Linked>({ contains: (it) => [ARTICLE.in(it), ARTICLE.in(it.related)] });
    await nested.answer(linked);
    articles().update('a', like);
    expect([plain.text(), nested.text(), linked.likes]).toEqual(['a1', 'a1', 0]);
    expect([plain.loads.length, nested.loads.length]).toEqual([1, 2]);
  });

  it('may be very deep, or have null in its arrays and a field named __proto__', async () => {
    let deep = {};
    for (let level = 0; level < 50_000; level++) deep = { deep };
    const parsed = JSON.parse('{"__proto__": [null, {"slug": "a", "likes": 0}, {"slug": "b"}]}');
    const it = queryVm<Record<string, Article[]>>({
      contains: (all) => [ARTICLE.in(all['__proto__'])],
    });
    await it.answer({ ...parsed, deep });
    articles().update('b', () => null);
    articles().update('a', like);
    expect(Object.entries(it.state.value()!)[0]).toEqual(['__proto__', [null, article('a', 1)]]);
    expect(it.loads).toHaveLength(1);
  });
});

describe('bad input', () => {
  it.each([null, {}, ['a'], true, NaN])('refuses the id %p', (bad) => {
    const [id, write] = [bad as string, jest.fn()];
    if (Number.isNaN(bad)) expect(articles().find(id)).toBeUndefined();
    else expect(() => articles().find(id)).toThrow(/NVM0408: find/);
    expect(() => articles().update(id, like)).toThrow(/NVM0408: update/);
    expect(() => articles().optimistic(id, like, write)).toThrow(/NVM0408: optimistic/);
    expect(() => articles().invalidate(id)).toThrow(/NVM0408: invalidate/);
    expect(write).not.toHaveBeenCalled();
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['returns nothing', () => undefined],
    ['returns no entity', () => Promise.resolve(a)],
  ])('changes no copy and writes nothing if a change %s for one', async (_, fail) => {
    const all = [await showing([a]), await showing(article('a', 5)), await showing(a)];
    const change = (it: Article) => (it.likes ? fail() : like(it));
    const write = jest.fn();
    expect(() => articles().update('a', change)).toThrow(/NVM0409.*"a"/);
    await expect(articles().optimistic('a', change, write)).rejects.toMatchObject({
      code: 'NVM0409',
    });
    expect([all.map((it) => it.text()), write.mock.calls]).toEqual([['a0', 'a5', 'a0'], []]);
    expect(all.map((it) => it.loads.length)).toEqual([1, 1, 1]);
  });

  it.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['gives no array', (it: Article) => ARTICLE.in(it), /NVM0106: contains/],
    ['gives bare objects', (it: Article) => [it], /NVM0106: contains/],
    ['names an object with no id', () => [AUTHOR.in(a as never)], /NVM0408: contains/],
  ])('reports a contains that %s once, and shows the data', async (_, contains, message) => {
    const it = queryVm<Article>({ contains });
    await it.answer(a);
    articles().update('a', like);
    expect([it.state.status(), it.state.value()]).toEqual(['success', a]);
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  it('refuses what is no function or no type', () => {
    const injector = child();
    expect(() => entityType('id' as never)).toThrow(/NVM0106.*idOf/);
    expect(() => injectEntities({} as never, { injector })).toThrow(/NVM0106.*entityType/);
    expect(() => injectEntities(ARTICLE)).toThrow(/NVM0103/);
    expect(() => articles().update('a', a as never)).toThrow(/NVM0106.*change/);
    expect(() => asyncState({ contains: [] as never })).toThrow(/NVM0106.*contains/);
    expect(() => queryVm({ contains: ARTICLE as never })).toThrow(/NVM0106.*contains/);
    expect(liveViewModels()).toEqual([]);
  });
});
