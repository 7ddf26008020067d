import { Location } from '@angular/common';
import { VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, type RouterFeatures, withViewTransitions } from '@angular/router';
import { urlSignal, type UrlSignalOptions } from 'ngx-view-model/router';
import { BrowserTab, pageWith } from '../../test/browser-tab';
import { collectWarnings } from '../../test/support';

collectWarnings();
afterEach(() => jest.useRealTimers());

async function open(
  url: string,
  route = {},
  features: RouterFeatures[] = [],
  options?: UrlSignalOptions<string>,
) {
  const { page, last } = pageWith(() => urlSignal('q', '', options));
  const routes = [
    { path: 'list', component: page, ...route },
    { path: 'away', children: [] },
  ];
  const tab = await new BrowserTab(url, routes, [], features).load();
  return { tab, type: (text: string) => tab.do(() => last().set(text)) };
}

describe('a write', () => {
  it.each([{}, { runGuardsAndResolvers: 'always', resolve: { data: async () => 1 } }])(
    'starts no view transition, where a link does (%#)',
    async (route) => {
      const done = Promise.resolve();
      const start = jest.fn(
        (update) => (update(), { ready: done, finished: done, updateCallbackDone: done }),
      );
      Object.assign(document, { startViewTransition: start });
      const { tab, type } = await open('/list', route, [
        withViewTransitions({ skipInitialTransition: true }),
      ]);
      await type('a');
      expect([tab.url, start.mock.calls.length]).toEqual(['/list?q=a', 0]);
      await tab.go('/away');
      expect(start).toHaveBeenCalledTimes(1);
      Reflect.deleteProperty(document, 'startViewTransition');
    },
  );

  it("leaves the page's own title, where a link puts the route's back", async () => {
    const { tab, type } = await open('/list', { title: 'List' });
    document.title = 'Three results';
    for (const text of ['a', 'ab']) await type(text);
    expect(document.title).toBe('Three results');
    await tab.go('/list?q=link');
    expect(document.title).toBe('List');
  });

  it('lets a title that the route makes from the parameter follow', async () => {
    const title = ({ queryParams }: { queryParams: { q?: string } }) => `Search ${queryParams.q}`;
    await (await open('/list', { title, runGuardsAndResolvers: 'always' })).type('a');
    expect(document.title).toBe('Search a');
  });

  it.each([
    [{ browserUrl: '/pretty?from=mail' }, '/pretty?from=mail&q=ab'],
    [{ skipLocationChange: true }, '/away'],
  ])('keeps the address of a page that was opened with %j', async (extras, address) => {
    const { tab, type } = await open('/away');
    await tab.go('/list?secret=1', extras);
    for (const text of ['a', 'ab']) await type(text);
    expect([tab.url, TestBed.inject(Router).url]).toEqual([address, '/list?secret=1&q=ab']);
  });

  it('does not bring back a parameter that the application has removed, not even at a reload', async () => {
    const { tab, type } = await open('/list?code=used');
    TestBed.inject(Location).replaceState('/list');
    for (const text of ['a', 'ab']) await type(text);
    expect(tab.url).toBe('/list?q=ab');
    await tab.load();
    expect(TestBed.inject(Router).url).toBe('/list?q=ab');
  });

  it.each([
    ['is refused', () => false],
    ['throws', () => Promise.reject(new Error('500'))],
  ])('leaves the address and the state if its navigation %s', async (_title, fail) => {
    let answer: () => unknown = () => true;
    const guarded = { runGuardsAndResolvers: 'always', canActivate: [() => answer()] };
    const { tab, type } = await open('/list?code=used', guarded);
    TestBed.inject(Location).replaceState('/list', '', { mine: 1 });
    answer = fail;
    await type('a');
    expect([tab.url, tab.history.getState()]).toMatchObject(['/list', { mine: 1 }]);
  });

  it('is read after a reload, once the address is no longer a mask', async () => {
    const { tab, type } = await open('/away');
    await tab.go('/list?q=a', { browserUrl: '/list' });
    for (const text of ['b', 'c']) await type(text);
    await tab.load();
    expect(TestBed.inject(Router).url).toBe('/list?q=c');
  });

  it("takes the application's state along to the entry that it pushes", async () => {
    const { tab, type } = await open('/away', {}, [], { history: 'push' });
    await tab.go('/list', { state: { mine: 1 } });
    await type('a');
    expect(tab.history.getState()).toMatchObject({ mine: 1 });
  });
});

describe('text that is still waiting', () => {
  async function typed(url: string, earlier: string) {
    const { page, last, built } = pageWith(() => urlSignal('q', ''));
    const routes = ['list', 'other'].map((path) => ({ path, component: page }));
    const tab = await new BrowserTab('/other', routes).load();
    await tab.go(url);
    await tab.do(() => last().set(earlier), 10);
    const router = TestBed.inject(Router);
    const typeAnd = (leave: () => unknown) => tab.do(() => (last().set('typed'), leave()));
    return { tab, router, typeAnd, built };
  }
  const merging = { queryParams: { page: 2 }, queryParamsHandling: 'merge' } as const;

  describe.each(['navigate', 'a link'])('goes along with %s that merges,', (way) => {
    it.each([
      ['/list', '', '/list'],
      ['/list', 'ty', '/list'],
      ['/list', 'ty', '/other'],
      ['/list?sort=name', '', '/other'],
    ])('from %s after "%s" to %s', async (url, earlier, path) => {
      const { tab, router, typeAnd, built } = await typed(url, earlier);
      const link = () => router.navigateByUrl(router.createUrlTree([path], merging));
      expect(await typeAnd(way === 'a link' ? link : () => router.navigate([path], merging))).toBe(
        'typed',
      );
      expect(router.parseUrl(tab.url).queryParams).toMatchObject({ q: 'typed', page: '2' });
      expect(built).not.toContain('ty');
    });
  });

  it('stays when a merging link leads to the URL that is shown', async () => {
    const { tab, router, typeAnd } = await typed('/list?page=2', 'ty');
    await typeAnd(() => router.navigateByUrl(router.createUrlTree(['/list'], merging)));
    expect(tab.url).toBe('/list?page=2&q=typed');
  });

  it('gives way to a merging navigation that removes the parameter', async () => {
    const { tab, router, typeAnd } = await typed('/list', '');
    await typeAnd(() => router.navigate(['/other'], { ...merging, queryParams: { q: null } }));
    expect(tab.url).toBe('/other');
  });

  it.each(['/list', '/list?q=ty'])(
    'is there after Back if the application has replaced the address with %s',
    async (address) => {
      const { tab, router, typeAnd } = await typed('/list?code=used', 'ty');
      const location = TestBed.inject(Location);
      location.replaceState(address, '', location.getState());
      await typeAnd(() => router.navigateByUrl('/other'));
      expect([await tab.back(), tab.url]).toEqual(['typed', '/list?q=typed']);
    },
  );

  // The router of Angular 21.1 does not note a masked page's own URL, so it cannot return to one.
  const itWithMasks = VERSION.full.startsWith('21.1.') ? it.skip : it;
  itWithMasks('is there after Back to a masked page', async () => {
    const { tab, router, typeAnd } = await typed('/other', '');
    await tab.go('/list', { browserUrl: '/pretty' });
    await typeAnd(() => router.navigateByUrl('/other'));
    expect([await tab.back(), tab.url]).toEqual(['typed', '/pretty?q=typed']);
  });

  it.each(['', 'ty'])('is there after Back if the link drops it, after "%s"', async (earlier) => {
    const { tab, router, typeAnd, built } = await typed('/list', earlier);
    expect([await typeAnd(() => router.navigateByUrl('/other')), tab.url]).toEqual(['', '/other']);
    expect([await tab.back(), tab.url, built.at(-1)]).toEqual(['typed', '/list?q=typed', 'typed']);
  });
});
