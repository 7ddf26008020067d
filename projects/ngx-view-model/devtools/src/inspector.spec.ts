import { ApplicationRef, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AsyncViewModel,
  asyncState,
  command,
  createViewModelHolder,
  derivedState,
  draftOf,
  eventStream,
  injectViewModel,
  optimistic,
  query,
  StateViewModel,
  ViewModelRegistry,
} from 'ngx-view-model';
import { VmInspector } from 'ngx-view-model/devtools';
import { type Article, ARTICLE, article } from '../../test/articles';

class CartVm extends StateViewModel<{ count: number }> {
  constructor() {
    super({ count: 0 });
  }
  add() {
    this.patchState({ count: 1 });
  }
}
class UnreadVm {}
class PageVm {
  readonly cart = injectViewModel(CartVm, { aliveForever: true })();
  readonly unread = injectViewModel(UnreadVm);
  readonly data = signal<unknown>(null);
}
class StockVm {
  readonly loader = jest.fn(async () => 12);
  readonly stock = query({ loader: this.loader, staleMs: 30_000 });
}

const newHolder = () => TestBed.runInInjectionContext(createViewModelHolder);
const never = () => new Promise<never>(() => undefined);

async function settle() {
  for (let round = 0; round < 2; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
  }
}

async function render({ isOpen = true } = {}) {
  const fixture = TestBed.createComponent(VmInspector);
  fixture.autoDetectChanges();
  await settle();
  const root = (fixture.nativeElement as HTMLElement).shadowRoot!;
  const all = (selector: string) => [...root.querySelectorAll<HTMLElement>(selector)];
  const nameOf = (element: Element) =>
    element.getAttribute('aria-label') ?? element.textContent.replace(/\s+/g, ' ').trim();
  const names = async (selector: string) => (await settle(), all(selector).map(nameOf));
  const click = async (start: string) => {
    await settle();
    all('button, [role=treeitem]')
      .find((element) => nameOf(element).startsWith(start))!
      .click();
    await settle();
  };
  if (isOpen) await click('View models');
  return {
    all,
    names,
    click,
    holder: newHolder(),
    rows: () => names('.row'),
    tree: () => names('[role=treeitem]'),
    details: async () => (await names('vm-inspector-detail'))[0],
    filter: (text: string) => {
      const box = root.querySelector('input')!;
      box.value = text;
      box.dispatchEvent(new Event('input'));
    },
  };
}

// The first test also compiles the inspector's templates.
jest.setTimeout(60_000);
afterEach(() => jest.restoreAllMocks());

describe('the list of VmInspector', () => {
  it('groups by class, and follows holders and lifetimes', async () => {
    const { holder, names, rows } = await render();
    holder.get(PageVm, { key: 'a', keepAliveMs: 60_000 });
    holder.get(PageVm, { key: ['b', 1] });
    expect(await names('.groups h2')).toEqual(['CartVm 1', 'PageVm 2']);
    expect(await rows()).toEqual([
      'CartVm, idle, 2 holders, alive forever',
      'PageVm("a"), idle, 1 holder, kept 60 s',
      'PageVm(["b",1]), idle, 1 holder, shared',
    ]);
    holder.dispose();
    expect(await rows()).toEqual([
      'CartVm, paused, 1 holder, alive forever',
      expect.stringMatching(/^PageVm\("a"\), unheld, 0 holders, ends in \d+ s$/),
    ]);
  });

  it('filters, also instances that come later, and finds a private one by number', async () => {
    const { holder, filter, rows, names } = await render();
    holder.get(UnreadVm);
    newHolder().get(UnreadVm);
    filter(' CART');
    expect(await names('vm-inspector-list')).toEqual(['Nothing matches the filter.']);
    holder.get(PageVm);
    expect(await rows()).toEqual([expect.stringContaining('CartVm')]);
    filter('#2');
    expect(await names('.row .key')).toEqual(['#2']);
  });

  it('does the same work for an event with 10,000 instances as with 100', async () => {
    const { holder, all, filter } = await render();
    let looks = 0;
    class RowVm {}
    Object.defineProperty(RowVm, 'name', { get: () => (looks++, 'RowVm') });
    filter('row');
    let key = 0;
    const costAt = async (count: number) => {
      while (key < count) holder.get(RowVm, { key: key++ });
      await settle();
      looks = 0;
      holder.get(RowVm, { key: key++ });
      TestBed.tick();
      return { looks, elements: all('*').length };
    };
    const few = await costAt(100);
    expect(few.looks).toBeGreaterThan(0);
    expect(await costAt(10_000)).toEqual(few);
  });
});

describe('the details of VmInspector', () => {
  it('shows holders, live state and dependencies, and moves along them', async () => {
    const { holder, click, names, tree } = await render();
    const page = holder.get(PageVm, { key: 'a' });
    await click('PageVm');
    expect(await names('svg')).toEqual(['PageVm("a") holds CartVm']);
    await click('CartVm');
    expect(await names('.holders li')).toEqual(['PageVm("a")']);
    page.cart.add();
    expect(await tree()).toEqual(['state: { count: 1 }']);
    await click('state');
    expect(await tree()).toEqual(['state: { count: 1 }', 'count: 1']);
  });

  it('shows cyclic, huge, unreadable and markup values as short text', async () => {
    const { holder, click, tree, all } = await render();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const data = { html: '<img src=x>', big: Array(1e6).fill('x'), long: 'y'.repeat(1e6), proxy };
    holder.get(PageVm).data.set(Object.assign(data, { self: data }));
    for (const name of ['PageVm', 'data', 'big']) await click(name);
    const lines = await tree();
    expect(lines).toEqual(
      expect.arrayContaining([
        'html: "<img src=x>"',
        '999,900 more',
        'proxy: [unreadable]',
        'self: [circular]',
      ]),
    );
    expect(lines.join().length).toBeLessThan(2000);
    expect(all('img')).toEqual([]);
  });

  it('reads no ref, and runs no code of the view model until that is unfolded', async () => {
    const derive = jest.fn((count: number) => count * 2);
    const getter = jest.fn();
    class LazyVm {
      readonly unread = injectViewModel(UnreadVm);
      readonly throughRef = computed(() => this.unread());
      readonly source = asyncState({ initial: 2 });
      readonly double = derivedState(this.source, derive);
      readonly saved = eventStream();
      readonly save = command(never);
      readonly broken = computed(() => {
        throw new Error('No');
      });
    }
    const { holder, click, tree, rows } = await render();
    Object.defineProperty(holder.get(LazyVm), 'lazy', { get: getter, enumerable: true });
    await click('LazyVm');
    expect(await tree()).toEqual([
      'unread: not read ref',
      'throughRef: unfold to read read-only',
      'source: 2 state',
      'double: unfold to read derived',
      'saved: event stream',
      'save: no result command',
      'broken: unfold to read read-only',
      'lazy: not called getter',
    ]);
    expect(await rows()).toHaveLength(1);
    expect(derive).not.toHaveBeenCalled();
    expect(getter).not.toHaveBeenCalled();
    await click('double');
    await click('broken');
    expect(await tree()).toEqual(
      expect.arrayContaining(['value: 4', 'Reading it threw Error: No']),
    );
  });

  it('lists an AsyncViewModel, a #private state and a running command once each', async () => {
    class UserVm extends AsyncViewModel<string> {
      readonly #hidden = asyncState();
      readonly view = this.asReadonly();
      readonly save = command(never, { whenDisposed: 'finish' });
      onInit() {
        void this.load(async () => 'Ada');
        void this.#hidden.load(() => Promise.reject(new Error('Gone')));
        void this.save();
      }
    }
    const { holder, click, names } = await render();
    holder.get(UserVm, { singleton: true });
    await click('UserVm');
    expect(await names('.states .key')).toEqual(['this', 'save', '(no public field)']);
    expect(await names('.states .badge')).toEqual(['success', 'running', 'error']);
    expect(await names('.states p')).toEqual(['Error: Gone']);
    expect(await names('.holders li')).toContain('a running command');
  });

  it('says that a value is older than its staleMs, and does not reload it', async () => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(0);
    const { holder, click, details, rows } = await render();
    const { loader } = holder.get(StockVm);
    await click('StockVm');
    expect(await details()).toContain('Within its staleMs of 30 s');
    now.mockReturnValue(45_000);
    holder.get(UnreadVm);
    expect(await details()).toMatch(/45 s ago.*Older than its staleMs of 30 s/);
    expect((await rows())[0]).toContain('stale');
    expect(loader).toHaveBeenCalledTimes(1);
  });

  it('says that a state polls, and that a reload is owed', async () => {
    class TickerVm {
      readonly loader = jest.fn(async () => 1);
      readonly price = query({ loader: this.loader, pollMs: 30_000 });
    }
    const { holder, click, details } = await render();
    const { loader } = holder.get(TickerVm);
    await click('TickerVm');
    expect(await details()).toContain('Polls every 30 s.');
    expect(await details()).not.toContain('A reload is owed');
    loader.mockRejectedValueOnce('no');
    await TestBed.inject(ViewModelRegistry).invalidate(TickerVm);
    holder.get(UnreadVm);
    expect(await details()).toContain('A reload is owed. It starts when it is next taken');
  });

  it('shows a quiet reload, and that it failed', async () => {
    const { holder, click, details, names } = await render();
    const { loader } = holder.get(StockVm);
    await click('StockVm');
    loader.mockImplementationOnce(never).mockRejectedValueOnce(new Error('Offline'));
    await click('Invalidate');
    expect(await names('.states .badge')).toEqual(['reloading']);
    await click('Invalidate');
    expect(await details()).toMatch(/A quiet reload failed.*Error: Offline/);
  });

  it('shows an invalidation that waits until the instance is taken', async () => {
    const { holder, click, details } = await render();
    const { loader } = holder.get(StockVm, { aliveForever: true });
    holder.dispose();
    await click('StockVm');
    await click('Invalidate');
    expect(await details()).toMatch(/Invalidated. It reloads when it is taken again.*Unheld/);
    expect(loader).toHaveBeenCalledTimes(1);
    newHolder().get(StockVm, { aliveForever: true });
    expect(await details()).not.toMatch(/Invalidated|Unheld/);
    expect(loader).toHaveBeenCalledTimes(2);
  });

  it('shows an invalidation that waits until the instance is resumed', async () => {
    jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    const { holder, click, details } = await render();
    holder.get(StockVm);
    await click('StockVm');
    await click('Invalidate');
    expect(await details()).toMatch(/It reloads when it is resumed.*Paused/);
  });

  it('shows that optimistic changes are pending', async () => {
    const { holder, click, details } = await render();
    const { stock } = holder.get(StockVm);
    await click('StockVm');
    optimistic(stock, (count) => count - 1, never).catch(() => undefined);
    expect(await details()).toMatch(/optimistic changes.*stock: 11/);
  });

  it('evicts the chosen instance alone, and says when a fixed holder keeps it', async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    const { holder, click, details, rows } = await render();
    for (const key of [1, 2]) holder.get(UnreadVm, { key, aliveForever: true });
    await click('UnreadVm(1)');
    await click('Evict');
    expect(await details()).toContain('until its fixed holders let go');
    holder.dispose();
    expect(await details()).toContain('This instance has ended.');
    expect(await rows()).toEqual([expect.stringContaining('UnreadVm(2)')]);
  });

  it('does not evict a private instance', async () => {
    const { holder, click, names } = await render();
    holder.get(UnreadVm);
    await click('UnreadVm');
    await click('Evict');
    expect(await names('[aria-disabled=true]')).toEqual(['Evict']);
    expect(await names('.event')).toEqual(['created UnreadVm']);
  });
});

describe('the timeline of VmInspector', () => {
  it('lists what happened, newest first, and keeps the last 50', async () => {
    const { holder, click, names } = await render();
    holder.get(StockVm, { key: 'a b', aliveForever: true });
    holder.dispose();
    for (const name of ['StockVm', 'Invalidate', 'Evict']) await click(name);
    expect(await names('.event')).toEqual(
      ['disposed', 'evicted', 'invalidated', 'loading', 'created'].map(
        (verb) => `${verb} StockVm("a b")`,
      ),
    );
    for (let key = 0; key < 200; key++) newHolder().get(UnreadVm, { key });
    const events = await names('.event');
    expect([events.length, events[0]]).toEqual([50, 'created UnreadVm(199)']);
  });
});

describe('a closed VmInspector', () => {
  it('records events, and has no timer and no panel', async () => {
    const start = jest.spyOn(globalThis, 'setInterval');
    const stop = jest.spyOn(globalThis, 'clearInterval');
    const { holder, click, names, all } = await render({ isOpen: false });
    holder.get(UnreadVm);
    await settle();
    expect(all('.dock *')).toHaveLength(1);
    expect(start).not.toHaveBeenCalled();
    await click('View models');
    expect(await names('.event')).toEqual(['created UnreadVm']);
    await click('View models');
    expect(start).toHaveBeenCalled();
    for (const { value } of start.mock.results) expect(stop).toHaveBeenCalledWith(value);
  });

  it('asks for no render when something happens', async () => {
    const { holder } = await render({ isOpen: false });
    const states: boolean[] = [];
    await TestBed.inject(ApplicationRef).whenStable();
    TestBed.inject(ApplicationRef).isStable.subscribe((isStable) => states.push(isStable));
    holder.get(UnreadVm);
    expect(states).toEqual([true]);
  });
});

describe('VmInspector on the server', () => {
  afterEach(() => Object.assign(globalThis, { ngServerMode: undefined }));

  it('renders an empty element', async () => {
    Object.assign(globalThis, { ngServerMode: true });
    const fixture = TestBed.createComponent(VmInspector);
    fixture.autoDetectChanges();
    newHolder().get(UnreadVm);
    await settle();
    const { shadowRoot, childElementCount } = fixture.nativeElement as HTMLElement;
    expect([shadowRoot, childElementCount]).toEqual([null, 0]);
  });
});

describe('the entities in VmInspector', () => {
  const contains = (all: Article | Article[]) => [ARTICLE.in(all)];
  class FeedVm {
    readonly feed = query({ loader: async () => [article('<b>'), article('tea')], contains });
  }
  class ArticleVm {
    readonly article = query({ loader: async () => article('tea'), contains });
  }

  it("lists a state's entities, and for one of them the states that have a copy", async () => {
    const { holder, click, names, details } = await render();
    holder.get(FeedVm, { key: 1 });
    holder.get(ArticleVm, { key: 'tea' });
    TestBed.runInInjectionContext(() => asyncState({ initial: article('tea'), contains }));
    await click('FeedVm');
    expect(await details()).toMatch(/feed ?contains 2 by it\.slug/);
    expect(await names('[aria-label="Entities of feed"] button')).toEqual(['<b>', 'tea']);

    await click('tea');
    expect(await names('.copies li')).toEqual([
      'Copies:',
      'a state of a component or service',
      'FeedVm(1) feed',
      'ArticleVm("tea") article',
    ]);
    await click('ArticleVm("tea") article');
    expect(await names('.title h2')).toEqual(['ArticleVm("tea")']);
    expect(await names('.copies')).toEqual([]);
  });
});

it('marks a dirty draft', async () => {
  class NoteVm {
    readonly note = draftOf(() => 'saved');
  }
  const { holder, click, rows, details, tree } = await render();
  const { note } = holder.get(NoteVm, { key: 1 });
  await click('NoteVm');
  expect(await tree()).toEqual(['note: "saved" draft']);
  note.set('typed');
  expect(await tree()).toEqual(['note: "typed" dirty draft']);
  expect(await details()).toContain('a draft has unsaved changes');
  expect(await rows()).toEqual([expect.stringContaining('NoteVm(1), dirty')]);
});
