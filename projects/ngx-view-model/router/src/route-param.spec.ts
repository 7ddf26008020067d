import { ChangeDetectionStrategy, Component, inject, type OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  convertToParamMap,
  type DetachedRouteHandle,
  RouteReuseStrategy,
  RouterOutlet,
} from '@angular/router';
import { injectKey, injectViewModel, provideViewModel, Sharing } from 'ngx-view-model';
import { resolveViewModel, routeParam } from 'ngx-view-model/router';
import { BehaviorSubject } from 'rxjs';
import { child, collectWarnings, liveKeys, mount, mountRoutes } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
let log: string[];
beforeEach(() => (log = []));

class ItemVm {
  static readonly sharing = Sharing.keyed<string>();
  readonly id = injectKey<string>();
  onInit() {
    log.push(this.id);
  }
}
const byId = provideViewModel(ItemVm, { key: routeParam('id') });

@Component({ selector: 'vm-part', changeDetection: OnPush, template: '{{ vm().id }}' })
class Part {
  readonly vm = injectViewModel(ItemVm);
}

@Component({
  imports: [Part, RouterOutlet],
  providers: [byId],
  changeDetection: OnPush,
  template: '{{ vm().id }} <vm-part /> <router-outlet />',
})
class Page {
  readonly vm = injectViewModel(ItemVm);
}

@Component({
  selector: 'vm-blank',
  imports: [RouterOutlet],
  changeDetection: OnPush,
  template: '<router-outlet />',
})
class Blank {}

describe('routeParam', () => {
  it('moves a reused page and its children, with no input binding', async () => {
    const { visit } = await mountRoutes([{ path: 'item/:id', component: Page }]);
    expect(await visit('/item/1')).toBe('1 1');
    expect(await visit('/item/2')).toBe('2 2');
    expect(await visit('/item/2?tab=x')).toBe('2 2');
    expect([log, liveKeys(), warnings]).toEqual([['1', '2'], ['2'], []]);
  });

  it('warns a page that calls inject()', async () => {
    @Component({ providers: [byId], changeDetection: OnPush, template: '{{ vm.id }}' })
    class Fixed {
      readonly vm = inject(ItemVm);
    }
    const { visit } = await mountRoutes([{ path: 'item/:id', component: Fixed }]);
    await visit('/item/1');
    expect([await visit('/item/2'), liveKeys()]).toEqual(['1', ['1']]);
    expect(warnings).toEqual([expect.stringMatching(/NVM0208.*injectViewModel\(ItemVm\)/)]);
  });

  it('takes the nearest ancestor that has the parameter', async () => {
    const children = [
      { path: 'tab', component: Page },
      { path: 'part/:id', component: Page },
    ];
    const { visit } = await mountRoutes([{ path: ':id', component: Blank, children }]);
    expect(await visit('/a/tab')).toBe('a a');
    expect(await visit('/b/tab')).toBe('b b');
    expect(await visit('/b/part/c')).toBe('c c');
  });

  it('leaves a page that is being left its key', async () => {
    @Component({ providers: [byId], changeDetection: OnPush, template: '{{ vm().id }}' })
    class Leaving implements OnDestroy {
      readonly vm = injectViewModel(ItemVm);
      readonly unread = injectViewModel(ItemVm);
      ngOnDestroy() {
        log.push(`left ${this.vm().id} ${this.unread().id}`);
      }
    }
    const { visit } = await mountRoutes([
      { path: 'item/:id', component: Leaving },
      { path: 'user/:id', component: Blank },
    ]);
    await visit('/item/1');
    await visit('/user/7');
    expect([log, liveKeys()]).toEqual([['1', 'left 1 1'], []]);
  });

  it('gives a stored page the parameter of its new ancestor', async () => {
    class Keep extends BaseRouteReuseStrategy {
      stored: DetachedRouteHandle | null = null;
      override shouldDetach = (route: ActivatedRouteSnapshot) => route.component === Page;
      override store = (_: unknown, handle: DetachedRouteHandle | null) => (this.stored = handle);
      override shouldAttach = (route: ActivatedRouteSnapshot) => !!this.retrieve(route);
      override retrieve = (route: ActivatedRouteSnapshot) =>
        route.component === Page ? this.stored : null;
    }
    const { visit } = await mountRoutes(
      [
        { path: 'away', component: Blank },
        { path: ':id', component: Blank, children: [{ path: 'tab', component: Page }] },
      ],
      [{ provide: RouteReuseStrategy, useValue: new Keep() }],
    );
    await visit('/a/tab');
    await visit('/away');
    expect(liveKeys()).toEqual(['a']);
    expect([await visit('/b/tab'), liveKeys()]).toEqual(['b b', ['b']]);
  });

  it('transforms the text, and gives no key for a parameter that is absent', async () => {
    class NumberVm {
      readonly id = injectKey();
    }
    @Component({ changeDetection: OnPush, template: '{{ vm()?.id }}' })
    class Numbered {
      readonly vm = injectViewModel(NumberVm, { key: routeParam('id', Number), optional: true });
    }
    const { visit } = await mountRoutes([{ path: 'item', component: Numbered }]);
    expect([await visit('/item'), liveKeys()]).toEqual(['', []]);
    expect([await visit('/item;id=07'), liveKeys()]).toEqual(['7', [7]]);
  });

  it("follows the active route from a route's providers", async () => {
    @Component({ changeDetection: OnPush, template: '{{ first }} {{ vm().id }}' })
    class Eager {
      readonly vm = injectViewModel(ItemVm);
      readonly first = this.vm().id;
    }
    const { visit } = await mountRoutes([
      { path: 'item/:id', providers: [byId], component: Eager },
      { path: 'user/:id', component: Blank },
    ]);
    expect([await visit('/item/1'), await visit('/item/2')]).toEqual(['1 1', '1 2']);
    await visit('/user/7');
    expect([await visit('/item/3'), log]).toEqual(['3 3', ['1', '2', '3']]);
  });

  it('is NVM0210 outside a component when the active routes disagree', async () => {
    const { visit } = await mountRoutes([
      { path: 'item/:id', component: Page },
      { path: 'item/:id', component: Page, outlet: 'side' },
    ]);
    expect(await visit('/item/1(side:item/2)')).toBe('1 12 2');
    expect(injectViewModel(ItemVm, { key: routeParam('id'), injector: child() })).toThrow(
      /NVM0210.*'id'/,
    );
  });

  it('reads the route that is being resolved, for a class that declares its sharing', async () => {
    class CartVm {
      static readonly sharing = Sharing.singleton();
    }
    const resolve = {
      item: resolveViewModel(ItemVm, () => ({ key: routeParam('id') })),
      cart: resolveViewModel(CartVm),
      seen: () => log.push('resolved'),
    };
    const { visit } = await mountRoutes([{ path: 'item/:id', component: Page, resolve }]);
    await visit('/item/1');
    expect(await visit('/item/2')).toBe('2 2');
    expect([log, liveKeys()]).toEqual([
      ['1', 'resolved', '2', 'resolved'],
      [undefined, '2'],
    ]);
  });

  it('works with an ActivatedRoute that is a stub', async () => {
    const paramMap = new BehaviorSubject(convertToParamMap({ id: 'a' }));
    TestBed.configureTestingModule({
      providers: [{ provide: ActivatedRoute, useValue: { paramMap } }],
    });
    const { text } = await mount(Page);
    expect(await text(() => paramMap.next(convertToParamMap({ id: 'b' })))).toBe('b b');
  });
});
