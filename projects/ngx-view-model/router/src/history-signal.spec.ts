import { Location } from '@angular/common';
import { PLATFORM_ID, type WritableSignal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, withHashLocation, withRouterConfig } from '@angular/router';
import fc from 'fast-check';
import { injectViewModel, Sharing } from 'ngx-view-model';
import { historySignal, urlSignal } from 'ngx-view-model/router';
import { clearStoredSignals, storedSignal } from 'ngx-view-model/storage';
import { createViewModel } from 'ngx-view-model/testing';
import { BrowserTab, pageWith } from '../../test/browser-tab';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';
import samples from '../../test/stored-samples/format-1.json';
import { child, collectWarnings } from '../../test/support';

collectWarnings();
afterEach(() => jest.useRealTimers());

async function open(...features: Parameters<typeof provideRouter>[1][]) {
  const guard = { allows: true };
  let q!: WritableSignal<string>;
  const { page, last, built } = pageWith(
    () => ((q = urlSignal('q', '')), historySignal('note', 'initial')),
  );
  const routes = [
    { path: 'away', children: [], canActivate: [() => guard.allows] },
    { path: '**', component: page },
  ];
  const tab = await new BrowserTab('/', routes, [], features).load();
  const set = (text: string) => tab.do(() => last().set(text));
  return { tab, set, built, guard, last, q: () => q };
}

describe.each([
  ['path', []],
  ['hash', [withHashLocation()]],
])('with a %s location', (_name, features) => {
  it('each entry has its own value, there when its page is built', async () => {
    const { tab, set, built } = await open(...features);
    await set('first');
    await tab.go('/away');
    expect(await tab.go('/')).toBe('initial');
    await set('second');
    await tab.back();
    await tab.back();
    expect(await tab.do(() => tab.history.historyGo(2))).toBe('second');
    expect(built).toEqual(['initial', 'initial', 'first']);
  });

  it('a reload keeps it, and Back then finds its own though the navigation id is used again', async () => {
    const { tab, set } = await open(...features);
    await set('first');
    await tab.go('/second');
    await set('second');
    await tab.load();
    expect([await tab.do(() => undefined), await tab.back(), await tab.forward()]).toEqual([
      'second',
      'first',
      'second',
    ]);
  });
});

describe('an entry', () => {
  it('keeps its value when only its query is replaced, and not when another page takes its place', async () => {
    const { tab, set, q } = await open();
    await set('kept');
    expect(await tab.do(() => q().set('a'))).toBe('kept');
    expect(await tab.go('/?q=b', { replaceUrl: true })).toBe('kept');
    await tab.load();
    expect(await tab.do(() => undefined)).toBe('kept');
    expect(await tab.go('/other', { replaceUrl: true })).toBe('initial');
  });

  it('is told from its neighbour at the same URL, and from one that copied its state', async () => {
    const { tab, set, q } = await open();
    await set('first');
    expect(await tab.go('/?q=a', { state: tab.history.getState() })).toBe('initial');
    await tab.do(() => q().set(''));
    await set('second');
    expect([await tab.back(), await tab.forward()]).toEqual(['first', 'second']);
  });

  it("keeps its value and the application's own state when a guard refuses a link", async () => {
    const { tab, set, guard } = await open();
    await tab.go('/page', { state: { mine: 1 } });
    await set('kept');
    guard.allows = false;
    await tab.go('/away');
    expect(tab.history.getState()).toMatchObject({ mine: 1 });
    await tab.load();
    expect(await tab.do(() => undefined)).toBe('kept');
  });

  it.each(['replace', 'computed'] as const)(
    "keeps its value when a guard refuses Back, under '%s'",
    async (canceledNavigationResolution) => {
      const { tab, set, guard } = await open(withRouterConfig({ canceledNavigationResolution }));
      await tab.go('/away');
      await tab.go('/page');
      await set('kept');
      guard.allows = false;
      expect([await tab.back(), tab.url]).toEqual(['kept', '/page']);
      await tab.load();
      expect(await tab.do(() => undefined)).toBe('kept');
    },
  );

  it('keeps what the application has added to its state when a guard refuses Back', async () => {
    const { tab, guard } = await open();
    await tab.go('/away');
    await tab.go('/page');
    const location = TestBed.inject(Location);
    location.replaceState('/page', '', { ...(location.getState() as object), mine: 1 });
    guard.allows = false;
    await tab.back();
    expect([tab.url, tab.history.getState()]).toMatchObject(['/page', { mine: 1 }]);
  });

  it('is forgotten once 50 later ones have values', async () => {
    const { tab, set } = await open();
    for (let page = 0; page <= 50; page++) {
      await tab.go(`/${page}`);
      await set(`${page}`);
    }
    expect(Object.keys(tab.session)).toHaveLength(51);
    expect([await tab.do(() => tab.history.historyGo(-49)), await tab.back()]).toEqual([
      '1',
      'initial',
    ]);
  });

  it('loses its value to clearStoredSignals, as the others do', async () => {
    const { tab, set } = await open();
    await set('first');
    await tab.go('/second');
    await set('second');
    expect(await tab.do(() => clearStoredSignals({ injector: child() }))).toBe('initial');
    expect([await tab.back(), tab.session]).toEqual(['initial', {}]);
  });

  it('keeps a value that JSON cannot hold in memory, and reports it', async () => {
    const { tab, set } = await open();
    await set(new Set(['a']) as never);
    await tab.go('/away');
    expect([await tab.back(), String(tab.errors)]).toEqual([
      '[object Set]',
      expect.stringContaining('NVM0706'),
    ]);
  });
});

describe('a kept view model', () => {
  it('keeps its value while its page is away, and takes that of the entry that it comes back in', async () => {
    class ListVm {
      static readonly sharing = Sharing.aliveForever();
      readonly note = historySignal('note', 'initial');
    }
    const { page, last, built } = pageWith(() => injectViewModel(ListVm)().note);
    const tab = await new BrowserTab('/', [
      { path: '', component: page },
      { path: 'away', children: [] },
    ]).load();
    await tab.do(() => last().set('first'));
    await tab.go('/away');
    expect(last()()).toBe('first');
    await tab.do(() => last().set('while away'));
    await tab.back();
    await tab.forward();
    await tab.go('/');
    expect(built).toEqual(['initial', 'first', 'initial']);
  });
});

it('opens the saved values of format 1, and writes the same', async () => {
  class TabsVm {
    readonly tab = historySignal('tab', '');
  }
  const signals = () => [
    historySignal<unknown>('open', [], { injector: child() }),
    createViewModel(TabsVm, { key: 7 }).tab,
  ];
  const [reading, writing] = [0, 1].map(() => new BrowserTab('/', []));
  for (const { history } of [reading, writing]) history.replaceState(samples.historyState, '', '/');
  Object.assign(reading.session, samples.session);
  await reading.load();
  expect(signals().map((value) => value())).toEqual([['a', 'b'], 'reviews']);

  await writing.load();
  await writing.do(() =>
    signals().map((value, index) => value.set([['a', 'b'], 'reviews'][index] as never)),
  );
  expect({ ...writing.session, 'nvm:step': samples.session['nvm:step'] }).toEqual(samples.session);
});

it('gives its initial value on the server, and touches neither history nor storage', async () => {
  const { page, last } = pageWith(() => historySignal('note', 'initial'));
  const tab = await new BrowserTab(
    '/',
    [{ path: '', component: page }],
    [{ provide: PLATFORM_ID, useValue: 'server' }],
  ).load();
  expect([last()(), await tab.do(() => last().set('a'))]).toEqual(['initial', 'a']);
  expect([tab.session, tab.history.getState()]).toEqual([{}, { navigationId: 1 }]);
});

it('refuses an empty name, and an application with no provideViewModelRouting()', () => {
  TestBed.configureTestingModule({ providers: [provideRouter([])] });
  expect(() => historySignal('', 1, { injector: child() })).toThrow(/NVM0701.*historySignal/);
  expect(() => historySignal('a', 1, { injector: child() })).toThrow(
    /NVM0707.*provideViewModelRouting\(\)/,
  );
});

it(
  'ends any sequence with signal and URL in agreement, and each entry with its own value',
  () =>
    fc.assert(
      fc.asyncProperty(
        steps(
          'type',
          'type',
          'type fast',
          'note',
          'note',
          'link',
          'link',
          'refused',
          'back',
          'back',
          'forward',
          'reload',
        ),
        async (list) => {
          const { tab, set, q, guard, last } = await open();
          guard.allows = false;
          const entries = [{ path: '/', q: '', note: 'initial' }];
          let at = 0;
          /** What was still waiting when an entry was left. */
          const left = new Map<object, string>();
          /** What was typed so fast that it has yet to reach the URL. */
          let pending: string | undefined;
          const urlOf = ({ path, q }: (typeof entries)[0]) => path + (q && `?q=${q}`);
          for (const [index, [kind, n]] of list.entries()) {
            const entry = entries[at];
            const moves =
              kind === 'link' ||
              kind === 'reload' ||
              (kind === 'back' ? at > 0 : kind === 'forward' && at < entries.length - 1);
            if (pending !== undefined && !moves) {
              await tab.do(() => undefined);
              entry.q = pending;
            }
            if (pending !== undefined && moves) left.set(entry, pending);
            if (kind === 'reload') left.clear();
            pending = undefined;
            if (kind === 'type') await tab.do(() => q().set((entry.q = 'x'.repeat(n))));
            if (kind === 'type fast') {
              await tab.do(() => q().set((entry.q = `sent${index}`)), 2);
              await tab.do(() => q().set((pending = `pending${index}`)), 2);
            }
            if (kind === 'note') await set((entry.note = `note${index}`));
            if (kind === 'refused') await tab.go('/away');
            if (kind === 'reload') await tab.load();
            if (kind === 'back' && moves) await (at--, tab.back());
            if (kind === 'forward' && moves) await (at++, tab.forward());
            if (kind === 'link') {
              const next = { path: n ? '/' : '/other', q: n > 1 ? 'x' : '', note: 'initial' };
              if (urlOf(next) !== urlOf(entry)) entries.splice(++at, Infinity, next);
              await tab.go(urlOf(next));
            }
            const now = entries[at];
            now.q = left.get(now) ?? now.q;
            left.delete(now);
            expect([tab.url, q()(), last()()]).toEqual([urlOf(now), pending ?? now.q, now.note]);
          }
          expect(tab.errors).toEqual([]);
        },
      ),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);

it('keeps the value of the shown page when a stored signal finds the storage full', async () => {
  let draft!: WritableSignal<string>;
  const { page, last } = pageWith(() => {
    draft = storedSignal('draft', '', { storage: 'session' });
    return historySignal('note', 'initial');
  });
  const tab = new BrowserTab('/', [{ path: '**', component: page }]);
  const session = new Proxy(tab.session, {
    defineProperty(items, name, property) {
      if (Object.values({ ...items, [name]: property.value }).join('').length > 1000)
        throw new DOMException('No room', 'QuotaExceededError');
      return Reflect.defineProperty(items, name, property);
    },
  });
  await Object.assign(tab, { session }).load();
  await tab.do(() => last().set('x'.repeat(400)));
  await tab.do(() => draft.set('y'.repeat(600)));
  expect([last()().length, draft().length]).toEqual([400, 600]);
  expect(tab.errors.map(String)).toEqual([expect.stringContaining('NVM0705')]);
});

it('does not share a value with an entry that was pushed after a reload, before any signal was made', async () => {
  const { page, last } = pageWith(() => urlSignal('page', 1, { history: 'push' }));
  const tab = await new BrowserTab('/', [{ path: '', component: page }]).load();
  const note = () => historySignal('note', 'none', { injector: child() });
  await tab.do(() => note().set('first'));
  await tab.load();
  await tab.do(() => last().set(2));
  expect(note()()).toBe('none');
  await tab.back();
  expect(note()()).toBe('first');
});
