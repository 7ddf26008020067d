// What each trick in docs/architecture.md relies on, with no code of the library. If one of these
// fails on a new Angular, the trick that it names needs another look.
import {
  afterNextRender,
  assertInInjectionContext,
  assertNotInReactiveContext,
  Component,
  DestroyRef,
  effect,
  ENVIRONMENT_INITIALIZER,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  NgModule,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { child, mount, render } from '../test/support';

const TOKEN = new InjectionToken<unknown>('token');
const throws = (run: () => unknown) => {
  try {
    run();
    return false;
  } catch {
    return true;
  }
};

describe('first-read.ts', () => {
  it('is needed: the effect of a service that is first injected inside @if comes late', async () => {
    const order = new Set<string>();
    @Component({ selector: 'vm-child', template: `{{ order.add('template') }}` })
    class Child {
      readonly service = inject(TOKEN);
      readonly order = order;
    }
    @Component({
      imports: [Child],
      providers: [{ provide: TOKEN, useFactory: () => effect(() => void order.add('effect')) }],
      template: '@if (true) { <vm-child /> }',
    })
    class Page {}
    await mount(Page);
    expect([...order]).toEqual(['template', 'effect']);
  });

  it('knows a template by a reactive context with no injection context', async () => {
    const contexts = () => ({
      reactive: throws(() => assertNotInReactiveContext(contexts)),
      injection: !throws(() => assertInInjectionContext(contexts)),
    });
    @Component({ template: '{{ look() }}' })
    class Page {
      inTemplate: unknown;
      look() {
        this.inTemplate ??= contexts();
      }
    }
    expect((await mount(Page)).host.inTemplate).toEqual({ reactive: true, injection: false });
  });
});

describe('provider-probe.ts', () => {
  it('has an element injector pass a thrown value on, and call the factory again', async () => {
    const thrown = {};
    const useFactory = jest.fn(() => 'second');
    useFactory.mockImplementationOnce(() => {
      throw thrown;
    });
    @Component({ providers: [{ provide: TOKEN, useFactory }], template: '' })
    class Page {
      readonly injector = inject(Injector);
    }
    const { injector } = (await mount(Page)).host;
    await expect(async () => injector.get(TOKEN)).rejects.toBe(thrown);
    expect(injector.get(TOKEN)).toBe('second');
  });
});

describe('self-providing.ts', () => {
  it('finds providedIn in a member whose name starts outside ASCII', () => {
    @Injectable({ providedIn: 'root' })
    class Service {}
    const members = Object.getOwnPropertyNames(Service).filter((name) => name >= '\x80');
    expect(members.map((name) => Reflect.get(Service, name))).toContainEqual(
      expect.objectContaining({ token: Service, providedIn: 'root' }),
    );
  });

  it('finds no constructor of Angular between an injector and the class that it builds', () => {
    @Injectable()
    class Service {
      readonly stack = new Error().stack!;
    }
    const injector = child([Service]);
    const ask = () => injector.get(Service);
    expect(
      ask()
        .stack.split(' at ask ')[0]
        .match(/ at new \S+/g),
    ).toEqual([' at new Service']);
  });
});

describe('late-destroy-ref.ts', () => {
  it('is needed: a render hook survives a DestroyRef that calls back at once', () => {
    const useValue = { onDestroy: (callback: () => void) => (callback(), () => undefined) };
    const parent = child();
    const get = (token: never, ...rest: never[]) =>
      token === DestroyRef ? useValue : parent.get(token, ...rest);
    const hook = jest.fn();
    afterNextRender(() => hook(), { injector: { get } as Injector });
    render();
    expect(hook).toHaveBeenCalled();
  });
});

describe('ng-on-destroy.ts', () => {
  it('is needed: an environment injector calls ngOnDestroy on what a factory gave', () => {
    const ngOnDestroy = jest.fn();
    const injector = child([{ provide: TOKEN, useFactory: () => ({ ngOnDestroy }) }]);
    injector.get(TOKEN);
    injector.destroy();
    expect(ngOnDestroy).toHaveBeenCalled();
  });
});

describe('construct.ts and last-resort.ts', () => {
  it("have inject() go through the injector's own get", () => {
    const injector = Object.assign(child(), { get: () => 'replaced' });
    expect(runInInjectionContext(injector, () => inject(TOKEN))).toBe('replaced');
  });

  it('have the factories of all initializers run before any module is built', () => {
    const order: string[] = [];
    @NgModule()
    class Feature {
      readonly built = order.push('module');
    }
    const useFactory = () => (order.push('factory'), () => undefined);
    TestBed.configureTestingModule({
      imports: [Feature],
      providers: [{ provide: ENVIRONMENT_INITIALIZER, multi: true, useFactory }],
    }).inject(Feature);
    expect(order).toEqual(['factory', 'module']);
  });
});
