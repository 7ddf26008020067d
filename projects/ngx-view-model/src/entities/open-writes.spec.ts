import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, injectEntities, optimistic, ViewModelRegistry } from 'ngx-view-model';
import { EMPTY, Subject } from 'rxjs';
import {
  type Article,
  ARTICLE,
  article,
  articles,
  AUTHOR,
  like,
  queryVm,
  showing,
} from '../../test/articles';
import { manual } from '../../test/manual-work';
import { child, collectWarnings, flush, render } from '../../test/support';

collectWarnings();
const [a, b] = [article('a'), article('b')];
const contains = (all: Article | Article[]) => [ARTICLE.in(all)];

/** A list and a detail page that both show `a`, and writes that answer when the test says so. */
async function setUp() {
  const [list, detail] = [await showing([a, b]), await showing(a)];
  const writes = manual<string, number>();
  const save = (
    slug: string,
    change: (it: Article) => Article | null = like,
    commit?: (it: Article, likes: number) => Article,
  ) =>
    articles()
      .optimistic(slug, change, (abort) => writes.work(slug, abort), { commit })
      .catch(String);
  return {
    list,
    detail,
    save,
    writes: writes.calls,
    texts: () => [list.text(), detail.text()],
    requests: () => [list.loads.length, detail.loads.length],
  };
}

describe('an optimistic write of an entity', () => {
  it('is sent once, shown on every copy at once, and causes no request', async () => {
    const { save, writes, texts, requests, list } = await setUp();
    const saving = save('a');
    const shown = list.state.value();
    expect([texts(), articles().find('a')?.likes]).toEqual([['a1 b0', 'a1'], 1]);
    await writes[0].resolve(7);
    expect([await saving, writes.length, requests()]).toEqual([7, 1, [1, 1]]);
    expect(list.state.value()).toBe(shown);
  });

  it('is undone on every copy when it fails', async () => {
    const { save, writes, texts, requests } = await setUp();
    const saving = save('a');
    await writes[0].reject('no');
    expect([await saving, texts(), requests()]).toEqual(['no', ['a0 b0', 'a0'], [1, 1]]);
    expect(articles().find('a')).toBe(a);
  });

  it('takes the confirmed form of every copy from commit', async () => {
    const { save, writes, texts } = await setUp();
    void save('a', like, (it, likes) => ({ ...it, likes }));
    await writes[0].resolve(7);
    expect(texts()).toEqual(['a7 b0', 'a7']);
  });

  it('is sent although no state has a copy', async () => {
    expect(await articles().optimistic('z', like, async () => 'saved')).toBe('saved');
  });

  it('waits for an earlier one of the same id, which may fail, but not for other ids', async () => {
    const { save, writes, texts, requests } = await setUp();
    void Promise.all([save('a'), save('a'), save('z')]);
    expect([texts(), writes.map(({ input }) => input)]).toEqual([
      ['a2 b0', 'a2'],
      ['a', 'z'],
    ]);
    await writes[0].reject('no');
    expect([texts(), writes.length]).toEqual([['a1 b0', 'a1'], 3]);
    await writes[2].resolve(1);
    expect([texts(), requests()]).toEqual([
      ['a1 b0', 'a1'],
      [1, 1],
    ]);
  });

  it('stays right among many', async () => {
    const { save, writes, texts } = await setUp();
    for (let count = 0; count < 40; count++) void save('a');
    await writes[0].reject('no');
    expect(articles().find('a')?.likes).toBe(39);
    for (let at = 1; at < 40; at++) await writes[at].resolve(0);
    expect(texts()).toEqual(['a39 b0', 'a39']);
  });

  it("mixes with a state's own writes, also on a row that one of those adds", async () => {
    const { save, writes, list } = await setUp();
    const own = manual();
    const add = (rows: Article | Article[]) => [rows, article('c')].flat();
    optimistic(list.state, add, () => own.work(0)).catch(String);
    void Promise.all([save('c'), save('a')]);
    expect(list.text()).toBe('a1 b0 c1');
    await own.calls[0].reject('no');
    await writes[0].reject('no');
    expect([list.text(), list.loads.length]).toEqual(['a1 b0', 1]);
    await writes[1].resolve(1);
    expect([list.text(), list.loads.length]).toEqual(['a1 b0', 2]);
  });

  it.each([
    ['succeeds', 'b0', 2],
    ['fails', 'a0 b0', 1],
  ])('removes rows at once, and reloads a detail page only if it %s', async (end, rows, loads) => {
    const { save, writes, texts, requests } = await setUp();
    void save('a', () => null);
    expect([texts(), requests()]).toEqual([
      ['b0', 'a0'],
      [1, 1],
    ]);
    await (end === 'fails' ? writes[0].reject('no') : writes[0].resolve(0));
    expect([texts(), requests()]).toEqual([
      [rows, 'a0'],
      [1, loads],
    ]);
  });

  it('reloads every copy once if its outcome is unknown', async () => {
    const { texts, requests } = await setUp();
    await articles().optimistic('a', like, () => EMPTY);
    await flush();
    expect([texts(), requests()]).toEqual([
      ['a0 b0', 'a0'],
      [2, 2],
    ]);
  });

  it('is cancelled with the call of a command', async () => {
    const { texts, requests } = await setUp();
    const [injector, request] = [child(), new Subject()];
    const action = () => articles().optimistic('a', like, () => request);
    void command(action, { injector, whenDisposed: 'cancel' })();
    expect(texts()).toEqual(['a1 b0', 'a1']);
    injector.destroy();
    await flush();
    expect([texts(), requests(), request.observed]).toEqual([['a0 b0', 'a0'], [2, 2], false]);
  });

  it('outlives a state that it is shown in', async () => {
    const { save, writes, list, detail } = await setUp();
    void save('a');
    detail.leave();
    await writes[0].reject('no');
    expect([list.text(), articles().find('a')]).toEqual(['a0 b0', a]);
  });
});

describe('a state that loads during the write', () => {
  it.each(['success', 'failure'])('shows the change, and reloads after its %s', async (end) => {
    const { save, writes } = await setUp();
    void save('a');
    const late = await showing([a]);
    expect([late.text(), late.loads.length]).toEqual(['a1', 1]);
    await (end === 'failure' ? writes[0].reject('no') : writes[0].resolve(0));
    expect([late.text(), late.loads.length]).toEqual([end === 'failure' ? 'a0' : 'a1', 2]);
  });

  it('shows the change if its answer comes only afterwards', async () => {
    const { save, writes } = await setUp();
    void save('a');
    const late = await showing();
    await writes[0].resolve(0);
    await late.answer([a]);
    expect([late.text(), late.loads.length]).toEqual(['a1', 2]);
  });

  it('goes on showing it with other params', async () => {
    const { save } = await setUp();
    const params = signal('new');
    const sorted = queryVm<Article[]>({ contains, params });
    await sorted.answer([a, b]);
    void save('a');
    params.set('top');
    render();
    await sorted.answer([b, a]);
    expect(sorted.text()).toBe('b0 a1');
  });

  it('counts it once in an initial value from find, and undoes it there', async () => {
    const { save, writes } = await setUp();
    void Promise.all([save('a'), save('a')]);
    const opened = queryVm<Article>({ contains, initial: articles().find('a') });
    expect(opened.text()).toBe('a2');
    await writes[0].resolve(0);
    await writes[1].reject('no');
    expect(opened.text()).toBe('a1');
  });

  it.each(['success', 'failure'])('counts it once after setData, and on its %s', async (end) => {
    const { save, writes, list } = await setUp();
    void save('a');
    list.state.setData([list.state.value()!, article('c')].flat());
    expect(list.text()).toBe('a1 b0 c0');
    await (end === 'failure' ? writes[0].reject('no') : writes[0].resolve(0));
    expect(list.text()).toBe(end === 'failure' ? 'a0 b0 c0' : 'a1 b0 c0');
  });

  it('is reloaded once after a removal that it could not show', async () => {
    const { save, writes } = await setUp();
    void save('a', () => null);
    const late = await showing(a);
    await writes[0].resolve(0);
    await late.answer(null as never);
    expect(late.loads).toHaveLength(2);
  });

  it("stops showing a former user's change when it gets the next user's data", async () => {
    const { save } = await setUp();
    const params = signal('ann');
    const own = queryVm<Article>({ contains, params });
    await own.answer(a);
    void save('a');
    TestBed.inject(ViewModelRegistry).evictAll();
    params.set('bob');
    render();
    await own.answer(article('a', 10));
    expect([own.text(), articles().find('a')?.likes]).toEqual(['a10', 10]);
  });

  it("is not shown a former user's change, and reloads when that has been saved", async () => {
    const { save, writes } = await setUp();
    const saving = Promise.all([save('a'), save('a')]);
    TestBed.inject(ViewModelRegistry).evictAll({ dropQueued: true });
    const next = await showing([a]);
    expect(next.text()).toBe('a0');
    await writes[0].resolve(1);
    expect([next.text(), next.loads.length, writes.length]).toEqual(['a0', 2, 1]);
    expect(await saving).toEqual([1, expect.stringContaining('AbortError')]);
  });
});

describe.each(['like', 'follow'])('a copy with a nested entity, if the %s comes first', (first) => {
  const ada = { name: 'ada', isFollowed: false };
  const contains = (it: Article) => [AUTHOR.in(it.author), ARTICLE.in(it)];
  const textOf = (it?: Article) => `${it?.likes} ${it?.author?.isFollowed}`;

  async function startWrites() {
    const source = queryVm<Article>({ contains });
    await source.answer({ ...a, author: ada });
    const [likes, follows] = [manual(), manual()];
    const authors = injectEntities(AUTHOR, { injector: child() });
    const sendLike = () => articles().optimistic('a', like, () => likes.work(0));
    const sendFollow = () =>
      authors.optimistic(
        'ada',
        (it) => ({ ...it, isFollowed: !it.isFollowed }),
        () => follows.work(0),
      );
    const order =
      first === 'like' ? [sendLike, sendLike, sendFollow] : [sendFollow, sendLike, sendLike];
    for (const send of order) send().catch(String);
    return { source, likes: likes.calls, follow: follows.calls[0] };
  }

  it.each(['find', 'setData'])(
    'has each change once after %s, and loses it on failure',
    async (way) => {
      const { source, likes, follow } = await startWrites();
      const initial = articles().find('a')!;
      const { state } = way === 'find' ? queryVm<Article>({ contains, initial }) : source;
      if (way === 'setData') state.setData(initial);
      expect(textOf(state.value())).toBe('2 true');
      await likes[0].reject('no');
      expect(textOf(state.value())).toBe('1 true');
      await follow.reject('no');
      expect(textOf(state.value())).toBe('1 false');
      await likes[1].reject('no');
      expect(textOf(state.value())).toBe('0 false');
    },
  );

  it('keeps the nested change that has been saved already', async () => {
    const { likes, follow } = await startWrites();
    await follow.resolve(null);
    const { state } = queryVm<Article>({ contains, initial: articles().find('a') });
    expect(textOf(state.value())).toBe('2 true');
    await likes[0].reject('no');
    await likes[1].reject('no');
    expect(textOf(state.value())).toBe('0 true');
  });
});
