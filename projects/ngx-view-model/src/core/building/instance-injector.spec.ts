import {
  afterEveryRender,
  afterNextRender,
  afterRenderEffect,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  createComponent,
  DestroyRef,
  effect,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  type Provider,
  resource,
  runInInjectionContext,
  signal,
  VERSION,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  injectKey,
  injectViewModel,
  listen,
  provideViewModel,
  provideViewModelConfig,
  type ViewModelOptions,
  type ViewModelRef,
} from 'ngx-view-model';
import { createViewModel, liveViewModels } from 'ngx-view-model/testing';
import { child, collectWarnings, mount, render } from '../../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();

const [OWN, NEAR, FAR, ALL, MISSING, UNDEFINED, NULL] = 'own near far all missing undefined null'
  .split(' ')
  .map((name) => new InjectionToken<unknown>(name));
const values = (place: string, ...tokens: InjectionToken<unknown>[]) =>
  [...tokens, ALL].map((provide) => ({ provide, useValue: place }));
const ownProviders = [
  values('own', OWN),
  { provide: UNDEFINED, useValue: undefined },
  { provide: NULL, useValue: null },
];

const FLAGS = Array.from({ length: 16 }, (_, bits) => ({
  optional: !!(bits & 1),
  self: !!(bits & 2),
  skipSelf: !!(bits & 4),
  host: !!(bits & 8),
}));

/** What every token gives under every flag, through `inject()` and through `get()`. */
function survey(injector: Injector) {
  const outcome = (ask: () => unknown) => {
    try {
      return ask();
    } catch (error) {
      return /NG0\d+|NVM\d+/.exec(String(error))?.[0] ?? error;
    }
  };
  return [OWN, NEAR, FAR, ALL, MISSING, UNDEFINED, NULL].flatMap((token) =>
    FLAGS.map((flags) => [
      `${token} ${JSON.stringify(flags)}`,
      outcome(() => runInInjectionContext(injector, () => inject(token, flags))),
      outcome(() => injector.get(token, undefined, flags)),
      outcome(() => injector.get(token, 'fallback', flags)),
    ]),
  );
}

class Vm {
  readonly injector = inject(Injector);
}

async function element() {
  @Component({
    selector: 'vm-near',
    providers: values('near', NEAR, UNDEFINED),
    changeDetection: OnPush,
    template: '',
  })
  class Near extends Vm {}
  @Component({
    imports: [Near],
    viewProviders: values('far', FAR),
    changeDetection: OnPush,
    template: '<vm-near />',
  })
  class Far {
    readonly near = viewChild.required(Near);
  }
  return (await mount(Far)).host.near().injector;
}
const environment = async () => child(values('near', NEAR, UNDEFINED), child(values('far', FAR)));

describe.each([
  ['an element', element],
  ['an environment injector', environment],
])('the injector of an instance that %s holds', (_place, create) => {
  it('acts as the holder does for a service', async () => {
    const injector = await create();
    const vm = createViewModelHolder({ injector }).get(Vm);
    const control = injector.get(MISSING, null) ?? injector;
    // The marker for "throw" that `inject()` passes on is one that only an element does not know.
    const asService = {
      get: (token: never, notFound: unknown, flags: never) =>
        control.get(token, notFound === Injector.THROW_IF_NOT_FOUND ? undefined : notFound, flags),
    };
    expect(survey(vm.injector)).toEqual(survey(asService as Injector));
    expect(() => runInInjectionContext(vm.injector, () => inject(MISSING, { self: true }))).toThrow(
      'NG0201',
    );
  });

  it('acts as a child injector with the providers option, also after its end', async () => {
    const injector = await create();
    const holder = createViewModelHolder({ injector });
    const vm = holder.get(Vm, { providers: ownProviders });
    const parent = {
      get: (token: never, notFound: unknown) =>
        injector.get(token, notFound === Injector.THROW_IF_NOT_FOUND ? undefined : notFound),
    };
    const control = Injector.create({ providers: ownProviders, parent: parent as Injector });
    expect(survey(vm.injector)).toEqual(survey(control));
    holder.dispose();
    control.destroy();
    expect(() => vm.injector.get(NEAR)).toThrow('NG0205');
    expect(() => control.get(NEAR)).toThrow('NG0205');
  });

  it('lets a private service wrap the one that the holder has', async () => {
    const injector = await create();
    const wrapper = {
      provide: ALL,
      useFactory: () => `wrapped ${inject(ALL, { skipSelf: true })}`,
    };
    const vm = createViewModelHolder({ injector }).get(Vm, { providers: [wrapper] });
    expect(vm.injector.get(ALL)).toBe('wrapped near');
    expect(vm.injector.get(Injector, null, { skipSelf: true })?.get(ALL)).toBe('near');
  });

  it('goes on giving services after its end, as the holder does, and starts nothing', async () => {
    const holder = createViewModelHolder({ injector: await create() });
    const { injector } = holder.get(Vm);
    holder.dispose();
    const late = jest.fn();
    effect(late, { injector });
    render();
    expect([injector.get(NEAR), injector.get(DestroyRef).destroyed, late.mock.calls]).toEqual([
      'near',
      true,
      [],
    ]);
  });

  it.each([afterNextRender, afterEveryRender, afterRenderEffect])(
    'runs no render hook that is registered after its end (%#)',
    async (register) => {
      const holder = createViewModelHolder({ injector: await create() });
      const { injector } = holder.get(Vm);
      const [control, late] = [jest.fn(), jest.fn()];
      register(() => control(), { injector });
      render();
      holder.dispose();
      register(() => late(), { injector });
      render();
      expect([control.mock.calls.length > 0, late.mock.calls]).toEqual([true, []]);
    },
  );

  it('runs a cleanup that is registered after its end at once, and once', async () => {
    const holder = createViewModelHolder({ injector: await create() });
    const { injector } = holder.get(Vm);
    holder.dispose();
    const cleanup = jest.fn();
    injector.get(DestroyRef).onDestroy(cleanup);
    expect(cleanup).toHaveBeenCalledTimes(1);
    render();
    expect(cleanup).toHaveBeenCalledTimes(1);
  });
});

describe('an optional service that lacks a dependency of its own', () => {
  class Database {}
  @Injectable()
  class Repository {
    readonly database = inject(Database);
  }
  @Injectable()
  class User {
    readonly repository = inject(Repository, { optional: true });
    readonly database = inject(Database, { optional: true });
  }

  describe.each([
    ['a service (the control)', User],
    ['a view model', provideViewModel(User)],
  ])('injected by %s', (_kind, provider) => {
    it.each(['application', 'component'])('of a component is NG0201, from the %s', (place) => {
      @Component({ providers: [provider, place === 'component' ? Repository : []], template: '' })
      class Page {
        readonly user = inject(User);
      }
      TestBed.configureTestingModule({ providers: place === 'application' ? [Repository] : [] });
      expect(() => TestBed.createComponent(Page)).toThrow(/NG0201.*Database/);
      expect(liveViewModels()).toEqual([]);
    });
  });

  it('is in an environment injector what it is for a service', () => {
    const outcome = (provider: Provider) => {
      try {
        return { ...child([Repository, provider]).get(User) };
      } catch (error) {
        return /NG0\d+/.exec(String(error))?.[0];
      }
    };
    expect(outcome(provideViewModel(User))).toEqual(outcome(User));
  });
});

describe('a missing service', () => {
  class Database {}
  class Repository {
    readonly database = inject(Database);
  }
  class Shared {
    readonly repository = inject(Repository);
  }
  const provided = { provide: Repository, useFactory: () => new Repository() };

  it('is named, and not the provided service that needs it', () => {
    TestBed.configureTestingModule({ providers: [provided] });
    expect(() => child([provided]).get(Repository)).toThrow(/^NG0201.*`Database`/);
    expect(() => createViewModel(Shared, { key: 1 })).toThrow(/^NG0201.*`Database`/);
    expect(() => createViewModel(Shared, { key: 1, providers: [provided] })).toThrow(
      /NVM0203.*cannot provide Database/,
    );
  });
});

describe("a page's view model that a dialog's holds", () => {
  class PageVm {
    readonly count = signal(0);
    readonly heard: number[] = [];
    readonly seen: number[] = [];
    readonly stop = listen(this.count, (count) => this.heard.push(count));
    readonly effect = effect(() => void this.seen.push(this.count()));
  }
  class DialogVm {
    readonly page = inject(PageVm);
  }
  async function outlive(options: ViewModelOptions<PageVm>) {
    @Component({
      providers: [provideViewModel(PageVm, options)],
      changeDetection: OnPush,
      template: '',
    })
    class Page extends Vm {}
    @Component({ providers: [provideViewModel(DialogVm)], template: '' })
    class Dialog {
      readonly vm = inject(DialogVm);
    }
    const { host, fixture } = await mount(Page);
    const dialog = createComponent(Dialog, {
      environmentInjector: child(),
      elementInjector: host.injector,
    });
    render();
    fixture.destroy();
    const { page } = dialog.instance.vm;
    page.count.set(1);
    render();
    dialog.destroy();
    render();
    page.count.set(2);
    render();
    return page;
  }

  it('keeps its effects for as long as it lives, if it is shared', async () => {
    expect([await outlive({ singleton: true }), warnings]).toMatchObject([
      { heard: [1], seen: [0, 1] },
      [],
    ]);
  });

  it("keeps its listeners if it is private, and development warns of Angular's effects", async () => {
    expect((await outlive({})).heard).toEqual([1]);
    expect(warnings).toEqual([expect.stringMatching(/NVM0211.*PageVm.*Share it/)]);
  });
});

describe("a ref that is first read in a resource's params", () => {
  it('loads, on Angular 22 after a coded error', async () => {
    class Inner {
      readonly id = 7;
      readonly own = resource({ loader: async () => 1 });
    }
    const injector = child();
    const ref = injectViewModel(Inner, { injector });
    const outer = resource({
      params: () => ref().id,
      loader: async ({ params }) => params * 2,
      injector,
    });
    expect(String(outer.error())).toMatch(
      VERSION.major === '21' ? 'undefined' : /NVM0212.*Inner.*onInit/,
    );
    await TestBed.inject(ApplicationRef).whenStable();
    expect([outer.value(), liveViewModels().length]).toEqual([14, 1]);
  });

  it.each([undefined, 'shared'])(
    "is shown through the bare value() of a view model's resource, with key %s",
    async (key) => {
      const id = signal(1);
      class Inner {
        readonly id = injectKey<number>();
        readonly own = resource({ loader: async () => 1 });
      }
      class Outer {
        readonly first = injectViewModel(Inner, { key: id });
        readonly second = injectViewModel(Inner, { key: 10 });
        readonly sum = resource({
          params: () => this.first().id + this.second().id,
          loader: async ({ params }) => params,
        });
      }
      @Component({ changeDetection: OnPush, template: 'Sum {{ vm().sum.value() }}' })
      class Page {
        readonly vm = injectViewModel(Outer, { key });
      }
      const { text } = await mount(Page);
      expect([await text(), await text(() => id.set(2))]).toEqual(['Sum 11', 'Sum 12']);
    },
  );
});

describe('after a constructor has failed and later succeeds', () => {
  let fails: boolean;
  class Flaky {
    readonly name = 'built';
    constructor() {
      if (fails) throw new Error('no');
    }
  }
  beforeEach(() => (fails = true));

  it.each<[string, (ref: ViewModelRef<Flaky>) => unknown]>([
    ['the same ref', (ref) => ref()],
    ['refresh()', (ref) => ref.refresh()],
    ['another holder', () => createViewModel(Flaky, { key: 1 })],
  ])('through %s, what read it recovers', (_title, succeed) => {
    const ref = injectViewModel(Flaky, { key: 1, injector: child() });
    const name = computed(() => ref().name);
    expect(name).toThrow('no');
    fails = false;
    succeed(ref);
    expect(name()).toBe('built');
  });

  it("a reader of a provider's ref recovers, and so does a listener", () => {
    const onError = jest.fn();
    const injector = child([
      provideViewModel(Flaky, { key: () => 1 }),
      provideViewModelConfig({ onError }),
    ]);
    const ref = injectViewModel(Flaky, { injector });
    const heard = jest.fn();
    listen(() => ref().name, heard, { injector });
    const name = computed(() => ref().name);
    render();
    expect(name).toThrow('no');
    fails = false;
    createViewModel(Flaky, { key: 1 });
    render();
    expect([name(), onError.mock.calls.length]).toEqual(['built', 1]);
  });
});
