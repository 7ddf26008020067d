import {
  Component,
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  InjectionToken,
  type Provider,
  signal,
  type Type,
  viewChildren,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  createViewModelHolder,
  injectExistingViewModel,
  injectKey,
  injectViewModel,
  provideViewModel,
  provideViewModelScope,
  ViewModel,
} from 'ngx-view-model';
import { createViewModel, liveViewModels, provideViewModelOverride } from 'ngx-view-model/testing';

const child = (providers: Provider[] = []) =>
  createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector));
async function mount<T>(type: Type<T>) {
  const fixture = TestBed.createComponent(type);
  fixture.detectChanges();
  await fixture.whenStable();
  return fixture;
}

const PLACE = new InjectionToken<string>('place', { factory: () => 'application' });
class Vm extends ViewModel {
  readonly key = injectKey();
  readonly place = inject(PLACE);
}

@Component({ selector: 'vm-user', template: '{{ vm().place }}' })
class User {
  readonly vm = injectViewModel(Vm, { key: 'k', aliveForever: true });
}

describe('a scope', () => {
  it('on a component shares below it, and ends what it holds', async () => {
    @Component({
      selector: 'vm-panel',
      imports: [User],
      providers: [{ provide: PLACE, useValue: 'panel' }, provideViewModelScope(Vm)],
      template: '<vm-user /><vm-user />',
    })
    class Panel {
      readonly users = viewChildren(User);
    }
    @Component({
      imports: [Panel, User],
      template: '<vm-panel /> @if (both()) { <vm-panel /> } <vm-user />',
    })
    class Host {
      readonly both = signal(true);
      readonly panels = viewChildren(Panel);
    }
    const fixture = await mount(Host);
    const host = fixture.componentInstance;
    const [first, second] = host.panels().map((panel) => panel.users()[0].vm());
    expect(fixture.nativeElement.textContent).toBe('panelpanelpanelpanelapplication');
    expect(
      liveViewModels()
        .map(({ holders }) => holders)
        .sort(),
    ).toEqual([1, 2, 2]);
    host.both.set(false);
    await fixture.whenStable();
    expect([first.disposed, second.disposed]).toEqual([false, true]);
  });

  it('on a route serves its pages', async () => {
    const providers = [{ provide: PLACE, useValue: 'route' }, provideViewModelScope(Vm)];
    const pages = ['a', 'b'].map((path) => ({ path, component: User }));
    TestBed.configureTestingModule({
      providers: [provideRouter([{ path: 'in', providers, children: pages }, ...pages])],
    });
    const harness = await RouterTestingHarness.create();
    const visit = async (url: string) => (await harness.navigateByUrl(url, User)).vm();
    const inside = await visit('/in/a');
    expect(await visit('/in/b')).toBe(inside);
    expect([inside.place, (await visit('/a')).place]).toEqual(['route', 'application']);
  });
});

describe('keys', () => {
  it('may look like the names and indices of an object', () => {
    const keys = ['__proto__', 'constructor', '', 0, '0', -1, 0.5, 2 ** 32, 1e21, NaN, [], ['']];
    const made = keys.map((key) => createViewModel(Vm, { key }));
    expect(made.map(({ key }) => key)).toEqual(keys);
    expect(keys.map((key) => made.indexOf(createViewModel(Vm, { key })))).toEqual([...keys.keys()]);
  });

  it('are not needed to find the singleton, else the newest that can be taken', () => {
    const injector = child();
    const find = () => injectExistingViewModel(Vm, { injector })();
    const ref = injectViewModel(Vm, { key: 9, injector });
    ref();
    const newest = createViewModel(Vm, { key: 1 });
    expect(find()).toBe(newest);
    ref.refresh();
    expect(find()).toBe(ref());
    expect(createViewModel(Vm, { singleton: true })).toBe(find());
  });
});

describe('a factory', () => {
  abstract class Shape extends ViewModel {
    abstract readonly name: string;
  }
  class Circle extends Shape {
    name = `circle in the ${inject(PLACE)}`;
    onInit() {
      this.name += '!';
    }
  }

  it('serves an abstract class, with hooks and a lifetime', () => {
    const injector = child([provideViewModel(Shape, { factory: () => new Circle() })]);
    const shape = injector.get(Shape);
    expect(shape.name).toBe('circle in the application!');
    injector.destroy();
    expect(shape.disposed).toBe(true);
  });

  it('must return an object', () => {
    const factory = () => undefined as unknown as Shape;
    expect(() => createViewModel(Shape, { factory })).toThrow('NVM0107');
    expect(liveViewModels()).toEqual([]);
  });
});

describe('provided view models', () => {
  it('are refused with their path when they inject each other', () => {
    class A {
      readonly b: unknown = inject(B);
    }
    class B {
      readonly a: unknown = inject(A);
    }
    @Component({ providers: [provideViewModel(A), provideViewModel(B)], template: '' })
    class Host {
      readonly a = inject(A);
    }
    const path = /NVM0201.*A → B → A/;
    expect(() => child([provideViewModel(A), provideViewModel(B)]).get(A)).toThrow(path);
    expect(() => TestBed.createComponent(Host)).toThrow(path);
    expect(liveViewModels()).toEqual([]);
  });

  it('give way to an override, in a @defer block too', async () => {
    @Component({
      selector: 'vm-card',
      providers: [provideViewModel(Vm)],
      template: '{{ vm.place }}',
    })
    class Card {
      readonly vm = inject(Vm);
    }
    @Component({
      imports: [Card, User],
      template: '<vm-card /> @defer (when true) { <vm-card /><vm-user /> }',
    })
    class Host {}
    await TestBed.configureTestingModule({
      imports: [Host],
      providers: [provideViewModelOverride(Vm, (key) => ({ place: `(fake ${key ?? 'own'})` }))],
    }).compileComponents();
    const fixture = await mount(Host);
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('(fake own)(fake own)(fake k)');
  });
});

describe('a reader that causes a whole life', () => {
  it('tracks nothing that the constructor, hooks and cleanups read', () => {
    const noise = signal(0);
    const seen: string[] = [];
    const read = (step: string) => () => void seen.push(`${step} ${noise()}`);
    class Noisy extends ViewModel {
      readonly built = read('constructor')();
      readonly withdraw = this.addCleanup(read('cleanup'));
      readonly onInit = read('onInit');
      readonly onDispose = read('onDispose');
    }
    const injector = child();
    const life = computed(() => {
      const holder = createViewModelHolder({ injector });
      holder.get(Noisy);
      holder.dispose();
    });
    life();
    noise.set(1);
    life();
    expect(seen).toEqual(['constructor 0', 'onInit 0', 'onDispose 0', 'cleanup 0']);
  });
});
