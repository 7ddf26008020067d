import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  createEnvironmentInjector,
  DestroyRef,
  effect,
  ElementRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Inject,
  Injectable,
  InjectionToken,
  Injector,
  input,
  inputBinding,
  isSignal,
  type Provider,
  signal,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  injectArgs,
  injectExistingViewModel,
  injectKey,
  injectViewModel,
  provideViewModel,
  provideViewModelConfig,
  provideViewModelScope,
  ViewModel,
  type ViewModelOptions,
} from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';

let log: string[];
let errors: unknown[];
beforeEach(() => {
  log = [];
  errors = [];
  TestBed.configureTestingModule({
    providers: [
      { provide: ErrorHandler, useValue: { handleError: (e: unknown) => errors.push(e) } },
    ],
  });
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

class Vm extends ViewModel<unknown> {
  readonly key = injectKey();
  readonly injector = inject(Injector);
  onDispose() {
    log.push(`dispose ${this.key}`);
  }
}
const child = (providers: Provider[] = [], parent = TestBed.inject(EnvironmentInjector)) =>
  createEnvironmentInjector(providers, parent);
const render = () => TestBed.tick();
function take<T extends object>(type: Type<T>, options?: ViewModelOptions<T>, injector = child()) {
  return { ref: injectViewModel(type, { ...options, injector }), end: () => injector.destroy() };
}
async function mount<T>(type: Type<T>, inputs = {}) {
  const fixture = TestBed.createComponent(type, {
    bindings: Object.entries(inputs).map(([name, value]) =>
      inputBinding(name, () => (isSignal(value) ? value() : value)),
    ),
  });
  fixture.detectChanges();
  await fixture.whenStable();
  return fixture;
}

class CardVm extends ViewModel<string> {
  readonly element = inject(ElementRef);
  title = '';
  onInit() {
    this.title = this.args();
  }
  onDispose() {
    log.push('card');
  }
}
@Component({ selector: 'vm-late', template: '' })
class Late {
  constructor() {
    log.push(`late ${inject(CardVm).title}`);
  }
}
@Component({
  imports: [Late],
  providers: [provideViewModel(CardVm, { args: () => inject(Card).id() })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ vm.title }} @defer (when more()) { <vm-late /> }',
})
class Card {
  readonly id = input.required<string>();
  readonly more = input(false);
  readonly vm: CardVm = inject(CardVm);
}

describe('a provided view model', () => {
  beforeEach(() => TestBed.configureTestingModule({ imports: [Card] }).compileComponents());

  it('injects from its holder, follows its inputs, redraws it and ends with it', async () => {
    const id = signal('a');
    const fixture = await mount(Card, { id });
    const { vm } = fixture.componentInstance;
    expect(vm.element.nativeElement).toBe(fixture.nativeElement);
    expect(fixture.nativeElement.textContent).toContain('a');
    vm.mutate(() => (vm.title = 'new'));
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('new');
    id.set('b');
    fixture.detectChanges();
    expect(vm.args()).toBe('b');
    fixture.destroy();
    expect([log, vm.abortSignal.aborted]).toEqual([['card'], true]);
  });

  it('is the one that a @defer child injects', async () => {
    const fixture = await mount(Card, { id: 'a', more: true });
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
    expect(log).toEqual(['late a']);
  });

  it('ends cleanly before the first change detection', () => {
    createComponent(Card, { environmentInjector: child() }).destroy();
    expect([log, errors, liveViewModels()]).toEqual([['card'], [], []]);
  });

  it.each([
    () => TestBed.overrideProvider(CardVm, { useValue: { title: 'fake' } }),
    () =>
      TestBed.overrideComponent(Card, {
        set: { providers: [{ provide: CardVm, useValue: { title: 'fake' } }] },
      }),
  ])('is never built when TestBed overrides it (%#)', async (override) => {
    override();
    await TestBed.compileComponents();
    expect((await mount(Card, { id: 'a' })).nativeElement.textContent).toContain('fake');
    expect(liveViewModels()).toEqual([]);
  });
});

describe('sharing', () => {
  it('compares keys by content', () => {
    const get = (key: ViewModelOptions['key']) => take(Vm, { key }).ref();
    const keys = [0, '', 1, '1', [1], ['a,b'], ['a', 'b']];
    expect(new Set([...keys, ...keys].map(get)).size).toBe(keys.length);
    expect(get(null)).not.toBe(get(null));
    expect(take(Vm, { singleton: true }).ref()).toBe(take(Vm, { aliveForever: true }).ref());
  });

  it('keeps the instance for a fresh equal tuple, and for A, B, A', () => {
    const id = signal({ name: 'a' });
    const { ref } = take(Vm, { key: () => [id().name] });
    const a = ref();
    id.set({ name: 'a' });
    expect(ref()).toBe(a);
    id.set({ name: 'b' });
    expect(ref()).not.toBe(a);
    id.set({ name: 'a' });
    expect(ref()).toBe(a);
    render();
    expect(log).toEqual(['dispose b']);
  });

  it('survives a hand-over between branches, and may create an effect in a template', async () => {
    class Effects extends Vm {
      readonly count = signal(0);
      readonly watcher = effect(() => void log.push(`effect ${this.count()}`));
      onInit() {
        this.count.set(1);
      }
    }
    @Component({ selector: 'vm-user', template: '{{ vm().key }}' })
    class User {
      readonly vm = injectViewModel(Effects, { key: 'k' });
    }
    @Component({
      imports: [User],
      template: '@if (n() === 0) { <vm-user /> } @else if (n() === 1) { <vm-user /> }',
    })
    class Host {
      readonly n = signal(0);
    }
    const fixture = await mount(Host);
    fixture.componentInstance.n.set(1);
    await fixture.whenStable();
    expect(log).toEqual(['effect 1']);
    fixture.componentInstance.n.set(2);
    await fixture.whenStable();
    expect([log, errors]).toEqual([['effect 1', 'dispose k'], []]);
  });

  it('applies the longest lifetime, and a scope clears its timers', () => {
    jest.useFakeTimers();
    const scope = child(provideViewModelScope(Vm));
    const visit = (options: ViewModelOptions<Vm>) => {
      const { ref, end } = take(Vm, options, child([], scope));
      ref();
      end();
    };
    visit({ key: 'a', keepAliveMs: 1000 });
    visit({ key: 'a', keepAliveMs: 10 });
    visit({ key: 'b', keepAliveMs: 9000 });
    visit({ key: 'c', aliveForever: true });
    jest.advanceTimersByTime(999);
    expect(log).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(log).toEqual(['dispose a']);
    scope.destroy();
    expect([log, jest.getTimerCount()]).toEqual([['dispose a', 'dispose b', 'dispose c'], 0]);
  });

  it('injects from its scope, through constructor parameters too, with private services', () => {
    const NAME = new InjectionToken<string>('name');
    class Service {
      ngOnDestroy() {
        log.push('service');
      }
    }
    @Injectable()
    class Needy {
      readonly service = inject(Service);
      // eslint-disable-next-line @angular-eslint/prefer-inject
      constructor(@Inject(NAME) readonly name = 'default') {}
    }
    const options = { key: 1, providers: [Service] };
    const named = (useValue: string) => ({ provide: NAME, useValue });
    expect(take(Needy, options, child([named('holder')])).ref).toThrow(
      /NVM0203.*provideViewModelScope\(Needy\)/,
    );
    const scope = child([named('scope'), provideViewModelScope(Needy)]);
    expect(take(Needy, options, child([named('holder')], scope)).ref().name).toBe('scope');
    scope.destroy();
    expect(log).toEqual(['service']);
  });

  it('finds existing instances, and holds through a holder after an await', async () => {
    const injector = child();
    const optional = injectExistingViewModel(Vm, { optional: true, injector });
    expect(optional()).toBeUndefined();
    expect(injectExistingViewModel(Vm, { key: 'a', injector })).toThrow('NVM0204');
    const holder = createViewModelHolder({ injector });
    await Promise.resolve();
    const vm = holder.get(Vm, { key: 'a' });
    expect(optional()).toBe(vm);
    holder.dispose();
    render();
    expect(liveViewModels()).toEqual([{ type: Vm, key: 'a', holders: 1 }]);
    expect(() => holder.get(Vm)).toThrow('NVM0206');
  });
});

describe('refresh', () => {
  it('moves every ref, keeps the old for a fixed holder, and keeps the new entry', () => {
    const [a, b] = [take(Vm, { key: 'k' }), take(Vm, { key: 'k' })];
    const fixed = child([provideViewModel(Vm, { key: 'k' })]);
    const old = fixed.get(Vm);
    b.ref();
    a.ref.refresh();
    expect([a.ref() === b.ref(), a.ref() === old, old.disposed]).toEqual([true, false, false]);
    expect(take(Vm, {}, fixed).ref.refresh).toThrow('NVM0205');
    fixed.destroy();
    expect(old.disposed).toBe(true);
    expect(take(Vm, { key: 'k' }).ref()).toBe(a.ref());
  });

  it('leaves nothing of a constructor that throws, and can try again', () => {
    let fails = true;
    const factory = () => {
      injectViewModel(Vm, { key: 'dependency' })();
      inject(DestroyRef).onDestroy(() => log.push('cleanup'));
      if (fails) throw new Error('no');
      return new Vm();
    };
    const { ref } = take(Vm, { key: 'k', factory });
    expect(ref).toThrow('no');
    render();
    expect([log, liveViewModels()]).toEqual([['cleanup', 'dispose dependency'], []]);
    fails = false;
    const vm = ref();
    fails = true;
    expect(ref.refresh).toThrow('no');
    expect([ref() === vm, vm.disposed]).toEqual([true, false]);
  });
});

describe('disposal', () => {
  it('runs each step once and in order, though steps and the error handler throw', () => {
    const fail = (name: string) => () => {
      log.push(name);
      throw new Error(name);
    };
    jest.spyOn(console, 'error').mockImplementation();
    TestBed.inject(ErrorHandler).handleError = fail('reported');
    class Parent extends ViewModel {
      readonly dependency = inject(Vm);
      readonly onDispose = fail('onDispose');
      ngOnDestroy() {
        log.push('ngOnDestroy');
      }
    }
    const injector = child([provideViewModel(Vm), provideViewModel(Parent)]);
    const parent = injector.get(Parent);
    const first: () => void = parent.addCleanup(() => {
      first();
      second();
    });
    const second = parent.addCleanup(fail('withdrawn'));
    parent.addCleanup(fail('cleanup'));
    injector.destroy();
    expect(log).toEqual([
      'onDispose',
      'reported',
      'ngOnDestroy',
      'cleanup',
      'reported',
      'dispose undefined',
    ]);
  });

  it('gives onDispose a new instance for its own key', () => {
    const { ref, end } = take(Vm, { key: 'k' });
    const old = ref();
    const again = take(Vm, { key: 'k' });
    old.onDispose = () => void again.ref();
    end();
    render();
    expect([old.disposed, again.ref().disposed, log]).toEqual([true, false, []]);
  });

  it('lets TestBed tear down while onDispose touches its injector', () => {
    const vm = take(Vm, { aliveForever: true }).ref();
    vm.onDispose = () => void vm.injector.get(ErrorHandler);
    expect(() => TestBed.resetTestingModule()).not.toThrow();
    expect(vm.disposed).toBe(true);
  });

  it('takes no hold for a ref first read too late', () => {
    const { ref, end } = take(Vm, { key: 'k' });
    end();
    expect([ref().disposed, liveViewModels()]).toEqual([true, []]);
  });

  it('logs, and sends errors to onError', () => {
    const onError = jest.fn();
    const lines = jest.spyOn(console, 'log').mockImplementation();
    TestBed.configureTestingModule({
      providers: [provideViewModelConfig({ logging: true, onError })],
    });
    const { ref, end } = take(Vm);
    ref().addCleanup(() => {
      throw new Error('no');
    });
    end();
    expect(lines.mock.calls.join()).toMatch(/create Vm.*hold Vm.*release Vm.*dispose Vm/);
    expect(onError.mock.calls[0][1].kind).toBe('cleanup');
  });
});

describe('misuse', () => {
  class A {
    readonly b: unknown = injectViewModel(B, { key: 1 })();
  }
  class B {
    readonly a: unknown = injectViewModel(A, { key: 1 })();
  }
  class Deep {
    readonly next: unknown = injectViewModel(Deep)();
  }
  class WantsArgs {
    readonly args = injectArgs();
  }

  it.each<[RegExp, () => unknown]>([
    [/NVM0101.*Vm/, () => take(Vm, { key: {} as string }).ref()],
    [/NVM0102/, () => take(Vm, { key: 1, keepAliveMs: -1 }).ref()],
    [/NVM0103.*injectViewModel/, () => injectViewModel(Vm)],
    [/NVM0104/, () => take(WantsArgs).ref()],
    [/NVM0201.*A → B → A/, () => take(A, { key: 1 }).ref()],
    [/NVM0202/, () => take(Deep).ref()],
  ])('throws %s and leaves nothing', (error, misuse) => {
    expect(misuse).toThrow(error);
    expect(liveViewModels()).toEqual([]);
  });

  it('refuses a cycle that forms later', () => {
    class Peer {
      readonly other: () => Peer = injectViewModel(Peer, { key: 1 - injectKey<number>() });
    }
    expect(take(Peer, { key: 0 }).ref().other().other).toThrow(/NVM0201.*Peer → Peer → Peer/);
  });
});
