import { Component, effect, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  provideRouter,
  RedirectCommand,
  Router,
  type RouterFeatures,
  RouteReuseStrategy,
  RouterOutlet,
  type Routes,
  withExperimentalAutoCleanupInjectors,
} from '@angular/router';
import { type AppState, injectViewModel, provideViewModel } from 'ngx-view-model';
import { provideViewModelRouting, resolveViewModel } from 'ngx-view-model/router';
import { createViewModel, liveViewModels } from 'ngx-view-model/testing';

let log: string[];
beforeEach(() => {
  log = [];
});
afterEach(() => jest.restoreAllMocks());

class Feed {
  onPause() {
    log.push('pause');
  }
  onResume() {
    log.push('resume');
  }
}
class PageVm {
  readonly feed = injectViewModel(Feed, { singleton: true })();
  readonly count = signal(0);
  seen = 0;
  readonly watcher = effect(() => {
    this.seen = this.count();
  });
}
@Component({ selector: 'vm-page', template: '{{ vm().count() }}' })
class Page {
  readonly vm = injectViewModel(PageVm, { key: 1 });
}
@Component({ selector: 'vm-shell', imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {}
@Component({ selector: 'vm-feature', template: '' })
class Feature {
  readonly feed = inject(Feed);
}

class Keep extends BaseRouteReuseStrategy {
  readonly handles = new Map<unknown, DetachedRouteHandle | null>();
  override shouldDetach(route: ActivatedRouteSnapshot) {
    return route.pathFromRoot.some((it) => it.routeConfig?.path === 'kept');
  }
  override store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null) {
    this.handles.set(route.routeConfig, handle);
  }
  override shouldAttach(route: ActivatedRouteSnapshot) {
    return !!this.retrieve(route);
  }
  override retrieve(route: ActivatedRouteSnapshot) {
    return this.handles.get(route.routeConfig) ?? null;
  }
}

function app(routes: Routes, ...features: RouterFeatures[]) {
  TestBed.configureTestingModule({
    providers: [
      provideRouter([...routes, { path: 'away', children: [] }], ...features),
      provideViewModelRouting(),
      { provide: RouteReuseStrategy, useClass: Keep },
    ],
  });
  const fixture = TestBed.createComponent(Shell);
  const settle = async () => {
    fixture.detectChanges();
    await fixture.whenStable();
    return fixture.nativeElement.textContent;
  };
  const go = async (url: string) => {
    await fixture
      .ngZone!.run(() => TestBed.inject(Router).navigateByUrl(url))
      .catch(() => log.push('failed'));
    return settle();
  };
  return { go, settle };
}

describe('pausing', () => {
  const routes = [
    { path: 'kept', component: Shell, children: [{ path: '', component: Page }] },
    { path: 'page', component: Page },
  ];

  it('follows a detached nested outlet, and the view still updates when it is back', async () => {
    const { go, settle } = app(routes);
    await go('/kept');
    await go('/away');
    expect(log).toEqual(['pause']);
    await go('/kept');
    expect(log).toEqual(['pause', 'resume']);
    createViewModel(PageVm, { key: 1 }).count.set(7);
    expect(await settle()).toBe('7');
  });

  it('spares an instance with a visible holder, whose effects outlast its first holder', async () => {
    const { go, settle } = app(routes);
    await go('/kept');
    await go('/page');
    const vm = createViewModel(PageVm, { key: 1 });
    vm.count.set(3);
    await settle();
    expect([log, vm.seen]).toEqual([[], 3]);
  });

  it('follows the page, and listens to it only while needed', () => {
    const visibility = jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('visible');
    jest.spyOn(document, 'hasFocus').mockReturnValue(true);
    const [added, removed] = (['addEventListener', 'removeEventListener'] as const).map((name) => {
      const spy = jest.spyOn(window, name);
      return () => spy.mock.calls.filter(([type]) => type === 'pagehide').length;
    });
    createViewModel(class {});
    expect(added()).toBe(0);
    createViewModel(
      class extends Feed {
        onAppStateChange(state: AppState) {
          log.push(state);
        }
      },
    );
    window.dispatchEvent(new Event('blur'));
    visibility.mockReturnValue('hidden');
    document.dispatchEvent(new Event('visibilitychange'));
    window.dispatchEvent(new Event('pagehide'));
    visibility.mockReturnValue('visible');
    window.dispatchEvent(new Event('pageshow'));
    expect(log).toEqual(['inactive', 'hidden', 'pause', 'detached', 'active', 'resume']);
    TestBed.resetTestingModule();
    expect([added(), removed()]).toEqual([1, 1]);
  });
});

describe('resolveViewModel', () => {
  const vm = resolveViewModel(PageVm, () => ({ key: 1 }));

  it('refuses an instance that the page could not find', () => {
    const resolve = resolveViewModel(PageVm, () => ({ key: null }));
    expect(() => resolve({} as never, {} as never)).toThrow(/NVM0207.*PageVm/);
  });

  it('hands the instance to the page', async () => {
    const { go } = app([{ path: 'page', component: Page, resolve: { vm } }]);
    await go('/page');
    expect(liveViewModels()).toContainEqual({ type: PageVm, key: 1, holders: 1 });
    await go('/away');
    expect(liveViewModels()).toEqual([]);
  });

  it.each([
    ['fails', () => Promise.reject(new Error('no'))],
    ['is redirected', () => new RedirectCommand(inject(Router).parseUrl('/away'))],
    ['is cancelled', () => void inject(Router).navigateByUrl('/away')],
  ])('releases it when the navigation %s', async (_how, other) => {
    const built = jest.fn(() => new PageVm());
    const resolve = { vm: resolveViewModel(PageVm, () => ({ key: 1, factory: built })), other };
    await app([{ path: 'page', component: Page, resolve }]).go('/page');
    expect([built.mock.calls.length, liveViewModels()]).toEqual([1, []]);
  });
});

describe("a lazy route's providers", () => {
  it.each<[number, RouterFeatures[]]>([
    [1, []],
    [0, [withExperimentalAutoCleanupInjectors()]],
  ])('leave %i alive, by whether the router cleans up', async (alive, features) => {
    const loadChildren = async () => [
      { path: '', component: Feature, providers: [provideViewModel(Feed)] },
    ];
    const { go } = app([{ path: 'lazy', loadChildren }], ...features);
    await go('/lazy');
    expect(liveViewModels()).toHaveLength(1);
    await go('/away');
    expect(liveViewModels()).toHaveLength(alive);
  });
});
