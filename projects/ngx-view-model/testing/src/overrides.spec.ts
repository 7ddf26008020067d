import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  type Provider,
  signal,
  type Type,
} from '@angular/core';
import { DeferBlockBehavior, TestBed } from '@angular/core/testing';
import { render } from '@testing-library/angular';
import { injectKey, injectViewModel, provideViewModel, Sharing } from 'ngx-view-model';
import { createViewModel, liveViewModels, provideViewModelOverride } from 'ngx-view-model/testing';
import { child, mount } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const fake = { name: 'fake' };
let built: number;
beforeEach(() => (built = 0));

/** Each way of holding an instance: the class's sharing, the card's providers, and its read. */
interface Holding {
  readonly sharing?: Sharing;
  readonly providers?: (type: Type<Named>) => Provider[];
  readonly read: (type: Type<Named>) => () => Named;
}
interface Named {
  readonly name: string;
}
const injected = (type: Type<Named>) => signal(inject(type));
const ref = (type: Type<Named>) => injectViewModel(type);
const keyedRef = (type: Type<Named>) => injectViewModel(type, { key: () => 'a' });
const fixed = (type: Type<Named>) => [provideViewModel(type)];
const following = (type: Type<Named>) => [provideViewModel(type, { key: () => 'a' })];

const HOLDINGS = {
  'a plain service (the control)': { providers: (type) => [type], read: injected },
  private: { read: ref },
  provided: { providers: fixed, read: injected },
  'provided, through a ref': { providers: fixed, read: ref },
  'provided by key': { providers: following, read: injected },
  'provided by key, through a ref': { providers: following, read: ref },
  'declared and provided by key': { sharing: Sharing.keyed(), providers: following, read: ref },
  'declared and keyed': { sharing: Sharing.keyed(), read: keyedRef },
  'declared a singleton': { sharing: Sharing.singleton(), read: ref },
  'declared a singleton, with options': {
    sharing: Sharing.singleton(),
    read: (type) => injectViewModel(type, { keepAliveMs: 1 }),
  },
  keyed: { read: keyedRef },
} satisfies Record<string, Holding>;

function define({ sharing, providers, read }: Holding, deferred: boolean) {
  @Injectable()
  class Vm {
    static readonly sharing = sharing;
    readonly name: string = `real ${++built}`;
  }
  @Component({
    selector: 'vm-card',
    providers: providers?.(Vm) ?? [],
    changeDetection: OnPush,
    template: '{{ vm().name }}',
  })
  class Card {
    readonly vm = read(Vm);
  }
  @Component({ imports: [Card], changeDetection: OnPush, template: '<vm-card />' })
  class Host {}
  @Component({
    imports: [Card],
    changeDetection: OnPush,
    template: '@defer (when true) { <vm-card /> }',
  })
  class DeferringHost {}
  return { Vm, Card, Host: deferred ? DeferringHost : Host };
}
type Defined = ReturnType<typeof define>;

async function show({ Host }: Defined) {
  await TestBed.configureTestingModule({ imports: [Host] }).compileComponents();
  return (await mount(Host)).text();
}
async function showWithLibrary({ Host }: Defined, options: object) {
  const deferBlockBehavior = DeferBlockBehavior.Playthrough;
  const { fixture } = await render(Host, { ...options, deferBlockBehavior });
  await new Promise((resolve) => setTimeout(resolve));
  await fixture.whenStable();
  return fixture.nativeElement.textContent;
}

const hasNoOptions = ({ read }: Holding) => read === ref || read === injected;
/** The testing module has it: nothing nearer provides it, or the class declares its sharing. */
const fromModule = (it: Holding) => !!it.sharing || (hasNoOptions(it) && !it.providers);
const everywhere = (it: Holding) => !!it.sharing || hasNoOptions(it);

/** Each way of overriding, and which holdings it reaches. */
const OVERRIDES: [string, (it: Holding) => boolean, (it: Defined) => Promise<string>][] = [
  [
    'overrideProvider',
    everywhere,
    (it) => (TestBed.overrideProvider(it.Vm, { useValue: fake }), show(it)),
  ],
  [
    'overrideComponent',
    hasNoOptions,
    (it) => {
      const add = { providers: [{ provide: it.Vm, useValue: fake }] };
      TestBed.overrideComponent(it.Card, { add });
      return show(it);
    },
  ],
  [
    'useValue in the testing module',
    fromModule,
    (it) => {
      TestBed.configureTestingModule({ providers: [{ provide: it.Vm, useValue: fake }] });
      return show(it);
    },
  ],
  [
    'provideViewModelOverride',
    (it) => it !== HOLDINGS['a plain service (the control)'],
    (it) => {
      const providers = [provideViewModelOverride(it.Vm, () => ({ ...fake }))];
      TestBed.configureTestingModule({ providers });
      return show(it);
    },
  ],
  [
    "Testing Library's providers",
    fromModule,
    (it) => showWithLibrary(it, { providers: [{ provide: it.Vm, useValue: fake }] }),
  ],
  [
    "Testing Library's componentProviders",
    everywhere,
    (it) => showWithLibrary(it, { componentProviders: [{ provide: it.Vm, useValue: fake }] }),
  ],
];

describe.each(OVERRIDES)('%s', (_way, reaches, run) => {
  describe.each(Object.entries(HOLDINGS))('for an instance that is %s', (_name, holding) => {
    const expected = reaches(holding) ? ['fake', 0] : ['real 1', 1];
    const outcome = reaches(holding) ? 'replaces it unbuilt' : 'leaves it';
    it.each([
      ['a template', false],
      ['a @defer block', true],
    ])(`${outcome} in %s`, async (_place, deferred) => {
      expect([await run(define(holding, deferred)), built]).toEqual(expected);
    });
  });
});

describe('a child that is tested without its parent', () => {
  class ItemVm {
    static readonly sharing = Sharing.keyed<string>();
    readonly name: string = injectKey<string>();
  }
  class PlainVm {
    readonly name: string = 'real';
  }
  const named = (key: unknown) => ({ name: `fake ${key}` });

  it.each([injected, ref])('gets the fake of provideViewModelOverride (%#)', async (read) => {
    @Component({ changeDetection: OnPush, template: '{{ vm().name }}' })
    class Child {
      readonly vm = read(ItemVm);
    }
    TestBed.configureTestingModule({ providers: [provideViewModelOverride(ItemVm, named)] });
    const { host, text } = await mount(Child);
    expect(await text()).toBe('fake undefined');
    expect(liveViewModels()).toHaveLength(1);
    expect(createViewModel(ItemVm, { key: 'a' })).not.toBe(host.vm());
  });

  it('shares the fake that the test has injected', () => {
    TestBed.configureTestingModule({ providers: [provideViewModelOverride(ItemVm, named)] });
    const handle = TestBed.inject(ItemVm);
    expect(injectViewModel(ItemVm, { injector: child() })()).toBe(handle);
  });

  it("leaves private refs apart, and the testing module's own provider in place", () => {
    TestBed.configureTestingModule({
      providers: [
        provideViewModel(ItemVm, { key: 'a' }),
        provideViewModelOverride(ItemVm, named),
        provideViewModelOverride(PlainVm, named),
      ],
    });
    expect(TestBed.inject(ItemVm).name).toBe('fake a');
    expect(createViewModel(PlainVm)).not.toBe(createViewModel(PlainVm));
  });

  it('needs no key for a fake in the testing module, whose hooks stay unused', () => {
    const useValue = { name: 'fake', onInit: jest.fn() };
    TestBed.configureTestingModule({ providers: [{ provide: ItemVm, useValue }] });
    const injector = child([provideViewModel(ItemVm, { key: () => undefined })]);
    expect([injector.get(ItemVm), injectViewModel(ItemVm, { injector })()]).toEqual([
      useValue,
      useValue,
    ]);
    expect(injectViewModel(ItemVm, { key: null, optional: true, injector })()).toBeUndefined();
    expect([useValue.onInit.mock.calls, liveViewModels()]).toEqual([[], []]);
  });
});
