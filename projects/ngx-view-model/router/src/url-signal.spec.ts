import { ViewportScroller } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  PLATFORM_ID,
  type Provider,
  type WritableSignal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  RouteReuseStrategy,
  withHashLocation,
  withInMemoryScrolling,
} from '@angular/router';
import fc from 'fast-check';
import { injectViewModel, query, type ViewModelOptions } from 'ngx-view-model';
import { resolveViewModel, urlSignal, type UrlSignalOptions } from 'ngx-view-model/router';
import { of } from 'rxjs';
import { BrowserTab, pageWith } from '../../test/browser-tab';
import { PROPERTY_TIMEOUT_MS, runs } from '../../test/sequences';
import { act, child, collectWarnings } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
collectWarnings();
afterEach(() => jest.useRealTimers());

const away = { path: 'away', children: [] };
async function open<T>(url: string, initial: T, options?: UrlSignalOptions<T>, route = {}) {
  const { page, last, built } = pageWith(() => urlSignal('q', initial, options));
  const tab = await new BrowserTab(url, [{ path: 'list', component: page, ...route }, away]).load();
  return { tab, last, built, q: last() };
}
const slowGuard = (ms: number, answer: () => unknown = () => true) => ({
  runGuardsAndResolvers: 'always',
  canActivate: [() => new Promise((resolve) => setTimeout(() => resolve(answer()), ms))],
});

describe('a URL that is typed by hand', () => {
  it.each<[string, unknown, unknown]>([
    ['q=abc', 1, 1],
    ['q=', 1, 1],
    ['q=%202', 1, 2],
    ['q=+2+', 1, 2],
    ['q=-.5e1', 1, -5],
    ['q=0x10', 1, 1],
    ['q=1e999', 1, 1],
    ['q=2&q=3', 1, 2],
    ['q=x&q=3', 1, 3],
    ['q=TRUE', false, true],
    ['q=+False', true, false],
    ['q=maybe', true, true],
    ['q=green+tea%20%26%23', '', 'green tea &#'],
    ['q=', 'all', ''],
    ['q=a', [], ['a']],
    ['q=a,b&q=c', [], ['a,b', 'c']],
    ['q=', ['a'], []],
    ['other=1', ['a'], ['a']],
  ])(
    '?%s, with the initial value %j, gives %j from the start',
    async (query, initial, expected) => {
      const { built, tab } = await open(`/list?${query}`, initial);
      expect([built, tab.started, tab.errors]).toEqual([[expected], [], []]);
    },
  );

  it('gives the initial value when parse throws, and writes an object as parse reads it', async () => {
    const { q, tab } = await open('/list?q=%7Bbroken', { a: 1 }, { parse: JSON.parse });
    expect(q()).toEqual({ a: 1 });
    await tab.do(() => q.set({ a: 2 }));
    expect(decodeURIComponent(tab.url)).toBe('/list?q={"a":2}');
  });
});

describe('a write', () => {
  it('shows at once, replaces the entry and leaves the rest of it alone', async () => {
    const { q, tab } = await open('/away', '').then(async (it) => {
      await it.tab.go('/list;m=1?other=a&other=b#part', { state: { mine: 1 } });
      return { ...it, q: it.last() };
    });
    const text = '<b>a&b=#%</b>';
    expect(await tab.do(() => (q.set(text), expect(q()).toBe(text)))).toBe(text);
    expect(tab.url).toBe('/list;m=1?other=a&other=b&q=%3Cb%3Ea%26b%3D%23%25%3C%2Fb%3E#part');
    expect(tab.history.getState()).toMatchObject({ mine: 1 });
    await tab.do(() => q.set(''));
    expect(tab.url).toBe('/list;m=1?other=a&other=b#part');
    await tab.back();
    expect(tab.url).toBe('/away');
  });

  it("adds an entry with history: 'push', and follows Back and Forward", async () => {
    const { q, tab } = await open('/list', 1, { history: 'push' });
    for (const page of [2, 3]) await tab.do(() => q.set(page));
    expect([await tab.back(), await tab.back(), await tab.forward()]).toEqual(['2', '1', '2']);
  });

  it('leaves the scroll position alone, where a link scrolls to the top', async () => {
    const scroller = {
      scrollToPosition: jest.fn(),
      getScrollPosition: () => [0, 9],
      setHistoryScrollRestoration: jest.fn(),
      setOffset: jest.fn(),
    };
    const { page, last } = pageWith(() => urlSignal('q', ''));
    const scrolling = withInMemoryScrolling({ scrollPositionRestoration: 'enabled' });
    const tab = await new BrowserTab(
      '/list',
      [{ path: 'list', component: page }],
      [{ provide: ViewportScroller, useValue: scroller }],
      [scrolling],
    ).load();
    jest.spyOn(console, 'log').mockImplementationOnce(() => undefined);
    act(() =>
      TestBed.inject(ApplicationRef).bootstrap(
        Component({ template: '' })(class {}),
        document.createElement('div'),
      ),
    );
    await tab.do(() => last().set('a'));
    expect(scroller.scrollToPosition).not.toHaveBeenCalled();
    await tab.go('/list?q=b');
    expect(scroller.scrollToPosition).toHaveBeenCalled();
  });

  it('makes one navigation with a thousand others of its tick, and later ones are throttled', async () => {
    const { q, tab } = await open('/list', 0);
    const other = urlSignal('other', '', { injector: child() });
    await tab.do(() => {
      for (let count = 0; count < 1000; count++) q.update((value) => value + 1);
      other.set('x');
    }, 10);
    expect(tab.started).toEqual(['/list?q=1000&other=x']);
    for (let count = 1; count <= 10; count++) await tab.do(() => q.set(count), 10);
    await tab.do(() => undefined);
    expect(tab.started).toEqual(['/list?q=1000&other=x', '/list?q=10&other=x']);
  });

  it('is never moved back by the echo of an older one, while a guard is slow', async () => {
    const { q, tab } = await open('/list', '', {}, slowGuard(300));
    for (let length = 1; length <= 12; length++) {
      const text = 'a'.repeat(length);
      expect(await tab.do(() => q.set(text), 70)).toBe(text);
    }
    await tab.do(() => undefined);
    expect(tab.url).toBe(`/list?q=${'a'.repeat(12)}`);
  });

  it.each<[string, (tab: BrowserTab) => Promise<unknown>, string]>([
    ['Back', (tab) => tab.back(), '/list?q=first'],
    ['a link', (tab) => tab.go('/list?q=link'), '/list?q=link'],
    ['a link to the same URL', (tab) => tab.go('/list?q=a'), '/list?q=a'],
    ['a link to another page', (tab) => tab.go('/away'), '/away'],
  ])('is dropped by %s while it is throttled', async (_title, leave, url) => {
    const { q, tab } = await open('/list?q=first', '');
    await tab.go('/list');
    await tab.do(() => q.set('a'), 10);
    await tab.do(() => q.set('pending'), 10);
    await leave(tab);
    expect([tab.url, q()]).toEqual([url, url.split('=')[1] ?? 'pending']);
  });

  it('does not cancel a navigation that is under way, and goes out if that is refused', async () => {
    let allows = false;
    const { page, last } = pageWith(() => urlSignal('q', ''));
    const tab = await new BrowserTab('/list', [
      { path: 'list', component: page },
      { ...away, ...slowGuard(300, () => allows) } as never,
    ]).load();
    for (const url of ['/list?q=a', '/away']) {
      await tab.go('/away', {}, 10);
      await tab.do(() => last().update((text) => `${text}a`));
      expect(tab.url).toBe(url);
      allows = true;
    }
  });

  it('is taken back when a guard refuses it', async () => {
    let allows = true;
    const { q, tab } = await open(
      '/list?q=a',
      '',
      {},
      slowGuard(10, () => allows),
    );
    allows = false;
    expect([await tab.do(() => q.set('b')), tab.url]).toEqual(['a', '/list?q=a']);
  });

  it('stays, and is tried again, when the browser refuses history writes', async () => {
    const { q, tab } = await open('/list', '');
    const refusal = jest.spyOn(tab.history, 'replaceState').mockImplementation(() => {
      throw new DOMException('Too many calls', 'SecurityError');
    });
    expect([await tab.do(() => q.set('a')), await tab.do(() => q.set('ab')), tab.url]).toEqual([
      'a',
      'ab',
      '/list',
    ]);
    refusal.mockRestore();
    await tab.do(() => undefined, 10_000);
    expect([tab.url, tab.errors]).toEqual(['/list?q=ab', []]);
  });

  it("by a page's constructor reaches the URL", async () => {
    const { page } = pageWith(() => {
      const q = urlSignal('q', '');
      q.set('set');
      return q;
    });
    const tab = await new BrowserTab('/away', [{ path: 'list', component: page }, away]).load();
    await tab.go('/list');
    expect(tab.url).toBe('/list?q=set');
  });

  it('reaches other signals of its name at once, and a root service reads the URL before the router does', async () => {
    const { page, last } = pageWith(() => urlSignal('q', 0));
    let root!: WritableSignal<string>;
    const tab = await new BrowserTab(
      '/#/list?q=1',
      [{ path: 'list', component: page }],
      [],
      [withHashLocation()],
    ).load(() => expect((root = urlSignal('q', ''))()).toBe('1'));
    await tab.do(() => (last().set(2), expect(root()).toBe('2')));
    expect(tab.url).toBe('/#/list?q=2');
  });

  it('sends nothing on the server', async () => {
    const { page, last } = pageWith(() => urlSignal('q', ''));
    const tab = await new BrowserTab(
      '/list?q=a',
      [{ path: 'list', component: page }],
      [{ provide: PLATFORM_ID, useValue: 'server' }],
    ).load();
    expect([last()(), await tab.do(() => last().set('b')), tab.started]).toEqual(['a', 'b', []]);
  });
});

describe('a page that is left', () => {
  let loads: string[];
  class ListVm {
    readonly q = urlSignal('q', '');
    readonly rows = query({ params: this.q, loader: (q) => (loads.push(q), of(q)) });
  }
  class Keep extends BaseRouteReuseStrategy {
    stored: DetachedRouteHandle | null = null;
    override shouldDetach = (route: ActivatedRouteSnapshot) => route.routeConfig?.path === 'list';
    override store = (_: unknown, handle: DetachedRouteHandle | null) => (this.stored = handle);
    override shouldAttach = (route: ActivatedRouteSnapshot) => !!this.retrieve(route);
    override retrieve = (route: ActivatedRouteSnapshot) =>
      this.shouldDetach(route) ? this.stored : null;
  }

  it.each<[string, ViewModelOptions<ListVm>, Provider[], object]>([
    ['kept', { singleton: true, keepAliveMs: 60_000 }, [], {}],
    ['detached', {}, [{ provide: RouteReuseStrategy, useClass: Keep }], {}],
    [
      'kept and resolved',
      { aliveForever: true },
      [],
      { resolve: { vm: resolveViewModel(ListVm, () => ({ aliveForever: true })) } },
    ],
  ])(
    'and %s keeps its value, writes nothing, starts no load, and catches up',
    async (_title, options, providers, route) => {
      loads = [];
      let vm!: () => ListVm;
      @Component({ changeDetection: OnPush, template: '{{ vm().rows.value() }}' })
      class List {
        readonly vm = (vm = injectViewModel(ListVm, options));
      }
      const tab = await new BrowserTab(
        '/away?q=before',
        [{ path: 'list', component: List, ...route }, away],
        providers,
      ).load();
      await tab.go('/list?q=mine');
      await tab.go('/away?q=theirs');
      expect([vm().q(), await tab.back(), loads]).toEqual(['mine', 'mine', ['mine']]);
      await tab.forward();
      await tab.do(() => vm().q.set('mine'));
      expect(tab.url).toBe('/away?q=theirs');
      expect([await tab.go('/list?q=new'), loads]).toEqual(['new', ['mine', 'new']]);
    },
  );
});

describe('forms', () => {
  it('bind to it, with ngModel and with signal forms', async () => {
    @Component({
      imports: [FormsModule, FormField],
      changeDetection: OnPush,
      template: '<input [(ngModel)]="a" /><input [formField]="b" />',
    })
    class Page {
      readonly a = urlSignal('a', '');
      readonly b = form(urlSignal('b', ''));
    }
    const tab = await new BrowserTab('/?a=1&b=2', [{ path: '', component: Page }]).load();
    const inputs = [...tab.element.querySelectorAll('input')];
    await tab.do(() =>
      inputs.map((input) => ((input.value += 'x'), input.dispatchEvent(new Event('input')))),
    );
    expect(tab.url).toBe('/?a=1x&b=2x');
  });
});

describe('misuse', () => {
  it.each<[RegExp, (options: object) => unknown]>([
    [/NVM0701.*urlSignal/, (options) => urlSignal(' ', '', options)],
    [/NVM0702.*'q'.*parse/, (options) => urlSignal('q', null, options)],
    [/NVM0702/, (options) => urlSignal('q', [1], options)],
    [/NVM0702/, (options) => urlSignal('q', { a: 1 }, { ...options, parse: () => ({ a: 2 }) })],
    [/NVM0106.*history/, (options) => urlSignal('q', '', { ...options, history: 'back' as never })],
    [/NVM0103.*urlSignal/, () => urlSignal('q', '')],
  ])('throws %s', (error, misuse) => {
    expect(() => misuse({ injector: child() })).toThrow(error);
  });
});

describe('any', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...' +&#%=?,/;()<a') }),
  );

  it(
    'supported value survives the round trip through a URL',
    async () => {
      const { tab } = await open('/list', '');
      const pairs = [
        text,
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.boolean(),
        fc.array(text),
      ].map((value: fc.Arbitrary<unknown>) => fc.tuple(value, value));
      await fc.assert(
        fc.asyncProperty(fc.oneof(...pairs), async ([initial, value]) => {
          const injector = child();
          await tab.do(() => urlSignal('v', initial, { injector }).set(value));
          const link = tab.url;
          await tab.go('/away');
          await tab.go(link);
          expect(urlSignal('v', initial, { injector })()).toEqual(value);
          injector.destroy();
        }),
        runs,
      );
    },
    PROPERTY_TIMEOUT_MS,
  );

  it(
    'text in a parameter gives a value of the right type',
    async () => {
      const { tab } = await open('/list', '');
      await fc.assert(
        fc.asyncProperty(text, async (typed) => {
          const injector = child();
          await tab.go(`/list?v=${encodeURIComponent(typed)}`);
          const [string, number, boolean, list] = ['', 0, false, []].map((initial) =>
            urlSignal('v', initial, { injector })(),
          );
          expect([string, Number.isFinite(number), typeof boolean, Array.isArray(list)]).toEqual([
            typed,
            true,
            'boolean',
            true,
          ]);
          injector.destroy();
        }),
        runs,
      );
    },
    PROPERTY_TIMEOUT_MS,
  );
});
