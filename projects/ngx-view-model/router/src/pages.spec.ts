import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  input,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterOutlet, withComponentInputBinding, withRouterConfig } from '@angular/router';
import { injectKey, injectViewModel, provideViewModel, query, Sharing } from 'ngx-view-model';
import { historySignal, resolveViewModel, routeParam, urlSignal } from 'ngx-view-model/router';
import { of } from 'rxjs';
import { BrowserTab, pageWith } from '../../test/browser-tab';
import { collectWarnings } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
collectWarnings();
let loads: string[];
beforeEach(() => (loads = []));
afterEach(() => jest.useRealTimers());
const away = { path: 'away', children: [] };

class ItemVm {
  static readonly sharing = Sharing.keyed<string>();
  readonly id = injectKey<string>();
  readonly tab = urlSignal('tab', 'info');
  readonly note = historySignal('note', '');
  readonly item = query({
    params: () => `${this.id} ${this.tab()}${this.note()}`,
    loader: (text) => (loads.push(text), of(text)),
  });
}
const byId = () => provideViewModel(ItemVm, { key: routeParam('id') });
const template = '{{ vm().item.value() }}';

describe('on a reused route, the instance that is left reads nothing of the next page,', () => {
  @Component({ providers: [byId()], changeDetection: OnPush, template })
  class Providing {
    readonly vm = injectViewModel(ItemVm);
  }
  @Component({ changeDetection: OnPush, template })
  class Injecting {
    readonly vm = injectViewModel(ItemVm);
  }
  @Component({ selector: 'vm-card', changeDetection: OnPush, template })
  class Card {
    readonly id = input.required<string>();
    readonly vm = injectViewModel(ItemVm, { key: this.id });
  }
  @Component({ imports: [Card], changeDetection: OnPush, template: '<vm-card [id]="id()" />' })
  class Binding {
    readonly id = input.required<string>();
  }

  it.each([
    ["the page's provider", { component: Providing }],
    ["the route's provider", { component: Injecting, providers: [byId()] }],
    ["a child's input", { component: Binding }],
  ])('through %s', async (_title, route) => {
    const routes = [{ path: 'item/:id', ...route }];
    const tab = await new BrowserTab(
      '/item/1?tab=reviews',
      routes,
      [],
      [withComponentInputBinding()],
    ).load();
    expect([await tab.go('/item/2'), await tab.go('/item/2?tab=x')]).toEqual(['2 info', '2 x']);
    expect(loads).toEqual(['1 reviews', '2 info', '2 x']);
  });

  @Component({ imports: [Card], changeDetection: OnPush, template: '<vm-card [id]="id()" />' })
  class Filtering {
    readonly id = urlSignal('id', '');
  }

  it.each([
    ['a bound input', Binding],
    ['a urlSignal', Filtering],
  ])('if the key is a query parameter that comes through %s', async (_title, component) => {
    const routes = [{ path: 'item', component }];
    const features = [withComponentInputBinding()];
    const tab = await new BrowserTab('/item?id=1&tab=reviews', routes, [], features).load();
    await tab.go('/item?id=2');
    await tab.back();
    expect(loads).toEqual(['1 reviews', '2 info', '1 reviews']);
  });

  it('even if it is built while a slow navigation is under way', async () => {
    const isOpen = signal(false);
    @Component({
      imports: [Card],
      changeDetection: OnPush,
      template: '@if (isOpen()) {<vm-card id="1" />}',
    })
    class Opening {
      readonly isOpen = isOpen;
    }
    const slow = () => new Promise<boolean>((resolve) => setTimeout(resolve, 3000, true));
    const routes = [
      { path: 'item', component: Opening },
      { ...away, canActivate: [slow] },
    ];
    const tab = await new BrowserTab('/item?tab=mine', routes).load();
    await tab.go('/away?tab=theirs', {}, 100);
    await tab.do(() => isOpen.set(true), 100);
    expect(loads).toEqual(['1 mine']);
  });

  it('and one whose key stays does follow', async () => {
    const { page } = pageWith(() => injectViewModel(ItemVm, { key: () => 'same' })().tab);
    const tab = await new BrowserTab('/item/1?tab=reviews', [
      { path: 'item/:id', component: page },
    ]).load();
    expect(await tab.go('/item/2?tab=x')).toBe('x');
  });
});

it("a view model in a route's providers neither follows nor overwrites another page", async () => {
  class SearchVm {
    readonly q = urlSignal('q', '');
  }
  const { page, last, built } = pageWith(() => inject(SearchVm).q);
  const routes = [
    {
      path: 'list',
      providers: [provideViewModel(SearchVm)],
      children: [{ path: '', component: page }],
    },
    away,
  ];
  const tab = await new BrowserTab('/list?q=mine', routes).load();
  await tab.go('/away?q=theirs');
  expect(last()()).toBe('mine');
  await tab.do(() => last().set('late'));
  expect(tab.url).toBe('/away?q=theirs');
  await tab.go('/list?q=new');
  expect(built).toEqual(['mine', 'new']);
});

it.each(['deferred', 'eager'] as const)(
  "a page's constructor reads the new values of a root service, with %s URLs",
  async (urlUpdateStrategy) => {
    @Injectable({ providedIn: 'root' })
    class Filters {
      readonly q = urlSignal('q', '');
      readonly note = historySignal('note', 'none');
    }
    const seen: string[] = [];
    const { page } = pageWith(() => {
      const { q, note } = inject(Filters);
      seen.push(`${q()} ${note()}`);
      return q;
    });
    const routes = ['a', 'b'].map((path) => ({ path, component: page }));
    const tab = await new BrowserTab(
      '/a?q=1',
      routes,
      [],
      [withRouterConfig({ urlUpdateStrategy })],
    ).load();
    await tab.do(() => TestBed.inject(Filters).note.set('first'));
    await tab.go('/b?q=2');
    await tab.back();
    expect(seen).toEqual(['1 none', '2 none', '1 first']);
  },
);

describe('a resolver', () => {
  @Component({ changeDetection: OnPush, template: `{{ vm()?.item?.value() ?? 'none' }}` })
  class Page {
    readonly vm = injectViewModel(ItemVm, { key: routeParam('id'), optional: true });
  }
  const resolve = { vm: resolveViewModel(ItemVm, () => ({ key: routeParam('id') })) };
  const routes = [
    { path: 'item/:id', component: Page, resolve },
    { path: 'item', component: Page, resolve },
    away,
  ];

  it('builds the view model from the entry that is being entered', async () => {
    const { page, last } = pageWith(
      () => injectViewModel(ItemVm, { key: routeParam('id') })().note,
    );
    const tab = await new BrowserTab('/item/1?tab=a', [
      { path: 'item/:id', component: page, resolve },
      away,
    ]).load();
    await tab.do(() => last().set('!'));
    await tab.go('/away?tab=b');
    loads = [];
    await tab.back();
    await tab.go('/away');
    await tab.go('/item/1');
    expect(loads).toEqual(['1 a!', '1 info']);
  });

  it('that alone holds an instance lets go before that reads the next page', async () => {
    const { page } = pageWith(() => signal(''));
    const tab = await new BrowserTab('/item/1?tab=reviews', [
      { path: 'item/:id', component: page, resolve },
    ]).load();
    await tab.go('/item/2');
    expect(loads).toEqual(['1 reviews', '2 info']);
  });

  it('with no key lets a page with an optional ref open', async () => {
    const tab = await new BrowserTab('/away', routes).load();
    expect([await tab.go('/item'), await tab.go('/item/1'), tab.errors]).toEqual([
      'none',
      '1 info',
      [],
    ]);
  });
});

describe('a history value that is written after a pushing write', () => {
  async function open(allows: () => unknown) {
    let number!: ReturnType<typeof urlSignal<number>>;
    const { page, last } = pageWith(
      () => ((number = urlSignal('page', 1, { history: 'push' })), historySignal('note', 'none')),
    );
    const route = {
      path: '',
      component: page,
      runGuardsAndResolvers: 'always',
      canActivate: [allows],
    };
    const tab = await new BrowserTab('/', [
      route as never,
      { path: 'other', component: page },
    ]).load();
    await tab.do(() => last().set('first'));
    return {
      tab,
      write: () =>
        tab.do(() => (number.set(2), last().set('second'), expect(last()()).toBe('second'))),
    };
  }

  it('goes to the new entry', async () => {
    const { tab, write } = await open(() => true);
    expect([await write(), await tab.back(), await tab.forward()]).toEqual([
      'second',
      'first',
      'second',
    ]);
  });

  it('stays with its own page if a guard redirects to another', async () => {
    let allows = true;
    const { tab, write } = await open(() => allows || inject(Router).parseUrl('/other'));
    allows = false;
    expect(await write()).toBe('none');
    allows = true;
    expect(await tab.back()).toBe('second');
  });

  it('goes to the entry that is shown if a guard refuses the new one', async () => {
    let allows = true;
    const { tab, write } = await open(() => allows);
    allows = false;
    await write();
    allows = true;
    await tab.load();
    expect([await tab.do(() => undefined), tab.url]).toEqual(['second', '/']);
  });
});

it("a route's providers give a resolver the new value after a visit to a lazy child", async () => {
  class Filters {
    readonly q = urlSignal('q', '');
  }
  const { page } = pageWith(() => inject(Filters).q);
  const children = [
    { path: 'lazy', loadChildren: () => [{ path: '', component: page }] },
    { path: 'other', component: page, resolve: { q: () => loads.push(inject(Filters).q()) } },
  ];
  const providers = [{ provide: Filters, useFactory: () => new Filters() }];
  const tab = await new BrowserTab('/list/lazy?q=old', [
    { path: 'list', providers, children },
    away,
  ]).load();
  await tab.go('/away');
  await tab.go('/list/other?q=new');
  expect(loads).toEqual(['new']);
});

describe.each(['a service', 'a view model'])(
  '%s in the providers of a route that was never shown',
  (kind) => {
    class Filters {
      readonly q = urlSignal('q', '');
    }
    const providers = [
      kind === 'a service'
        ? { provide: Filters, useFactory: () => new Filters() }
        : provideViewModel(Filters),
    ];
    const { page } = pageWith(() => inject(Filters).q);
    function open(otherwise: () => unknown) {
      const guard = () => (loads.push(inject(Filters).q()) > 1 ? true : otherwise());
      const route = { path: 'list', providers, component: page, canActivate: [guard] };
      return new BrowserTab('/away', [route as never, away]).load();
    }

    it('gives a guard the value to which it has redirected', async () => {
      const tab = await open(() => inject(Router).parseUrl('/list?q=all'));
      await tab.go('/list');
      expect(loads).toEqual(['', 'all']);
    });

    it.each([
      ['refused', () => false],
      ['overtaken', () => new Promise(() => undefined)],
    ])('gives a guard the new value after a visit that was %s', async (_title, otherwise) => {
      const tab = await open(otherwise);
      await tab.go('/list?q=old');
      await tab.go('/list?q=new');
      expect(loads).toEqual(['old', 'new']);
    });
  },
);

it('a shared view model that a refusing guard has made neither follows nor overwrites another page', async () => {
  class SearchVm {
    static readonly sharing = Sharing.singleton();
    readonly q = urlSignal('q', '');
  }
  let vm!: SearchVm;
  const guard = () => (loads.push((vm = inject(SearchVm)).q()), false);
  const tab = await new BrowserTab('/away', [
    { path: 'list', providers: [provideViewModel(SearchVm)], canActivate: [guard], children: [] },
    away,
  ]).load();
  await tab.go('/list?q=mine');
  await tab.go('/away?q=theirs');
  expect(vm.q()).toBe('mine');
  await tab.do(() => vm.q.set('late'));
  expect(tab.url).toBe('/away?q=theirs');
  await tab.go('/list?q=new');
  expect(loads).toEqual(['mine', 'new']);
});

it("a parent's constructor may navigate before its child route is activated", async () => {
  @Component({ imports: [RouterOutlet], changeDetection: OnPush, template: '<router-outlet />' })
  class Parent {
    constructor() {
      void inject(Router).navigateByUrl('/list?q=back');
    }
  }
  const { page } = pageWith(() => urlSignal('q', ''));
  const tab = await new BrowserTab('/list', [
    { path: 'list', component: page },
    { path: 'parent', component: Parent, children: [{ path: 'child', component: page }] },
  ]).load();
  expect([await tab.go('/parent/child'), tab.errors]).toEqual(['back', []]);
});
