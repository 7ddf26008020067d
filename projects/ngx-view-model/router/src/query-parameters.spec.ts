import { Location, ViewportScroller } from '@angular/common';
import { APP_BOOTSTRAP_LISTENER, inject, Injectable, type WritableSignal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, withInMemoryScrolling } from '@angular/router';
import { provideViewModel } from 'ngx-view-model';
import { historySignal, urlSignal } from 'ngx-view-model/router';
import { BrowserTab, pageWith } from '../../test/browser-tab';
import { collectWarnings } from '../../test/support';

collectWarnings();
afterEach(() => jest.useRealTimers());

const away = { path: 'away', children: [] };

function listPage() {
  let signals!: { q: WritableSignal<string>; number: WritableSignal<number> };
  const { page, last } = pageWith(() => {
    signals = { q: urlSignal('q', ''), number: urlSignal('page', 1, { history: 'push' }) };
    return historySignal('note', 'none');
  });
  return { page, list: () => ({ ...signals, note: last() }) };
}

describe('a history signal beside a URL write', () => {
  it('keeps its value after the application has given the page another path', async () => {
    const { page, list } = listPage();
    const tab = await new BrowserTab('/post/1', [{ path: 'post/1', component: page }]).load();
    await tab.do(() => list().note.set('mine'));
    const location = TestBed.inject(Location);
    location.replaceState('/post/1/slug', '', location.getState());
    expect([await tab.do(() => list().q.set('a')), tab.url]).toEqual(['mine', '/post/1/slug?q=a']);
  });

  it.each(['with', 'after'])('is saved if it is written %s a push that throws', async (when) => {
    const { page, list } = listPage();
    let fails = false;
    const resolve = { data: () => (fails ? Promise.reject(new Error('500')) : 1) };
    const tab = await new BrowserTab('/list', [
      { path: 'list', component: page, runGuardsAndResolvers: 'always', resolve },
    ]).load();
    fails = true;
    await tab.do(() => (list().number.set(2), when === 'with' && list().note.set('mine')));
    fails = false;
    if (when === 'after') await tab.do(() => list().note.set('mine'));
    await tab.load();
    expect(list().note()).toBe('mine');
  });
});

describe('Back from the entry that a write has pushed', () => {
  it.each([
    ['has the text that was waiting from an earlier tick', true, '/list?q=typed'],
    ['undoes the text that was written in the same tick', false, '/list?q=ty'],
  ])('%s', async (_title, isEarlier, url) => {
    const { page, list } = listPage();
    const tab = await new BrowserTab('/list', [{ path: 'list', component: page }]).load();
    await tab.do(() => list().q.set('ty'), 10);
    if (isEarlier) await tab.do(() => list().q.set('typed'), 10);
    await tab.do(() => (isEarlier || list().q.set('typed'), list().number.set(2)));
    expect(tab.url).toBe('/list?q=typed&page=2');
    await tab.back();
    expect([tab.url, list().q()]).toEqual([url, url.split('=')[1]]);
  });
});

it('lets the router restore the scroll position of a slow page before a write goes out', async () => {
  const scroller = {
    setHistoryScrollRestoration: jest.fn(),
    setOffset: jest.fn(),
    getScrollPosition: () => [0, 500],
    scrollToPosition: jest.fn(),
  };
  const { page, list } = listPage();
  const resolve = { data: () => new Promise((done) => setTimeout(done, 300)) };
  const tab = await new BrowserTab(
    '/away',
    [{ path: 'list', component: page, resolve }, away],
    [{ provide: ViewportScroller, useValue: scroller }],
    [withInMemoryScrolling({ scrollPositionRestoration: 'enabled' })],
  ).load();
  for (const listener of TestBed.inject(APP_BOOTSTRAP_LISTENER)) listener(undefined as never);
  await tab.go('/list');
  await tab.do(() => (list().q.set('typed'), TestBed.inject(Router).navigateByUrl('/away')));
  scroller.scrollToPosition.mockClear();
  await tab.back();
  expect(scroller.scrollToPosition.mock.calls.map(([position]) => position)).toEqual([[0, 500]]);
  expect(tab.url).toBe('/list?q=typed');
});

describe.each(['a service', 'a view model'])("%s in a route's providers", (kind) => {
  it('gives a resolver the values of the visit that is beginning', async () => {
    @Injectable()
    class ListVm {
      readonly q = urlSignal('q', '');
      readonly note = historySignal('note', 'none');
    }
    const seen: string[] = [];
    const { page, last } = pageWith(() => inject(ListVm).note);
    const resolve = { data: () => seen.push(`${inject(ListVm).q()} ${inject(ListVm).note()}`) };
    const children = ['a', 'b'].map((path) => ({ path, component: page, providers: [], resolve }));
    const providers = [kind === 'a service' ? ListVm : provideViewModel(ListVm)];
    const tab = await new BrowserTab('/away', [{ path: 'list', providers, children }, away]).load();
    await tab.go('/list/a?q=one');
    await tab.do(() => last().set('mine'));
    await tab.go('/away?q=other');
    await tab.go('/list/b?q=two');
    await tab.back();
    await tab.back();
    expect(seen).toEqual(['one none', 'two none', 'one mine']);
  });
});

it('keeps waiting text when Forward overtakes a slow Back', async () => {
  const { page, list } = listPage();
  let isSlow = false;
  const tab = await new BrowserTab('/away', [
    { ...away, canActivate: [() => !isSlow || new Promise<boolean>(() => undefined)] },
    { path: 'list', component: page },
  ]).load();
  await tab.go('/list');
  await tab.do(() => list().q.set('ty'), 10);
  isSlow = true;
  await tab.do(() => (list().q.set('typed'), tab.history.back()));
  await tab.forward();
  expect([list().q(), tab.url]).toEqual(['typed', '/list?q=typed']);
});
