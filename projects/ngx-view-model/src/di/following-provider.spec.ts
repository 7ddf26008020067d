import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  Injector,
  input,
  model,
  type Provider,
  signal,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  injectKey,
  injectViewModel,
  listen,
  provideViewModel,
  ViewModel,
} from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';
import { child, collectWarnings, liveKeys, mount, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
let log: string[];
beforeEach(() => (log = []));

class ItemVm extends ViewModel {
  readonly id = injectKey<string | undefined>();
  note = '';
  onInit() {
    log.push(`+${this.id}`);
  }
  onDispose() {
    log.push(`-${this.id}`);
  }
}

@Component({
  selector: 'vm-part',
  changeDetection: OnPush,
  template: '{{ vm().id }}{{ vm().note }}',
})
class Part {
  readonly vm = injectViewModel(ItemVm);
}

@Component({
  selector: 'vm-page',
  imports: [Part],
  providers: [provideViewModel(ItemVm, { key: () => inject(Page).id() })],
  changeDetection: OnPush,
  template: `{{ vm().id }} <vm-part />
    @if (more()) {
      <vm-part />
    }`,
})
class Page {
  readonly id = input.required<string | null>();
  readonly more = signal(false);
  readonly vm = injectViewModel(ItemVm);
  readonly injector = inject(Injector);
}

@Component({
  imports: [Page],
  changeDetection: OnPush,
  template: `@if (open()) {
    <vm-page [id]="id()" />
  }`,
})
class Parent {
  readonly id = signal<string | null>('a');
  readonly open = signal(true);
  readonly page = viewChild.required(Page);
}

/** Mounts a component that has the providers, under an OnPush parent, and gives its injector. */
async function elementWith(providers: Provider[], parent?: Injector) {
  @Component({ selector: 'vm-holder', providers, changeDetection: OnPush, template: '' })
  class Holder {
    readonly injector = inject(Injector);
  }
  if (parent) {
    const environmentInjector = parent.get(EnvironmentInjector);
    return createComponent(Holder, { environmentInjector, elementInjector: parent }).instance
      .injector;
  }
  @Component({ imports: [Holder], changeDetection: OnPush, template: '<vm-holder />' })
  class Host {
    readonly holder = viewChild.required(Holder);
  }
  return (await mount(Host)).host.holder().injector;
}

describe('a provider whose key is an input', () => {
  it('moves the page and its children, and ends the old instance', async () => {
    const { host, text } = await mount(Parent);
    expect(await text(() => host.page().more.set(true))).toBe('a aa');
    expect(await text(() => host.id.set('b'))).toBe('b bb');
    expect([log, liveKeys(), warnings]).toEqual([['+a', '+b', '-a'], ['b'], []]);
    await text(() => host.open.set(false));
    expect(liveKeys()).toEqual([]);
  });

  it('moves them all in one render', async () => {
    const { host, element } = await mount(Parent);
    host.id.set('b');
    render();
    expect(element.textContent).toBe('b b');
  });

  it('gives its refs one private instance for as long as the key is null', async () => {
    const { host, text } = await mount(Parent);
    const late = injectViewModel(ItemVm, { injector: host.page().injector });
    await text(() => host.id.set(null));
    const first = late();
    expect(first).toBe(host.page().vm());
    await text(() => host.id.set('b'));
    await text(() => host.id.set(null));
    expect([first.disposed, late().disposed, liveKeys()]).toEqual([true, false, [undefined]]);
  });

  it('redraws its refs for a plain field', async () => {
    const { host, text } = await mount(Parent);
    const vm = host.page().vm();
    expect(await text(() => vm.mutate(() => (vm.note = '!')))).toBe('a a!');
  });

  it.each(['a', null])('moves the page and its children at refresh(), with key %s', async (id) => {
    const { host, text } = await mount(Parent);
    await text(() => (host.id.set(id), host.page().more.set(true)));
    const { vm, injector } = host.page();
    for (const ref of [vm, injectViewModel(ItemVm, { injector })]) {
      const old = vm();
      await text(() => old.mutate(() => (old.note = 'old')));
      expect(await text(ref.refresh)).toBe(id ? 'a aa' : '');
      expect([old.disposed, vm().disposed, ref() === vm()]).toEqual([true, false, true]);
    }
    expect([liveKeys(), warnings]).toEqual([[id ?? undefined], []]);
  });

  it('moves when another ref refreshes the key', async () => {
    const { host, text } = await mount(Parent);
    const { vm } = host.page();
    const keyed = injectViewModel(ItemVm, { key: 'a', injector: child() });
    const old = keyed();
    await text(keyed.refresh);
    expect([vm() === keyed(), old.disposed]).toEqual([true, true]);
  });

  it.each(['before', 'after'])(
    'is kept by a dialog that first reads it %s the page has gone',
    async (when) => {
      const { host, text } = await mount(Parent);
      const dialog = createComponent(Part, {
        environmentInjector: TestBed.inject(EnvironmentInjector),
        elementInjector: host.page().injector,
      });
      if (when === 'before') dialog.instance.vm();
      await text(() => host.open.set(false));
      expect([dialog.instance.vm().id, dialog.instance.vm().disposed]).toEqual(['a', false]);
      await text(() => dialog.destroy());
      expect(liveKeys()).toEqual([]);
    },
  );

  it('lets a constructor listen to a ref before the inputs are set', async () => {
    @Component({
      selector: 'vm-listener',
      providers: [provideViewModel(ItemVm, { key: () => inject(Listener).id() })],
      changeDetection: OnPush,
      template: '',
    })
    class Listener {
      readonly id = input.required<string>();
      readonly stop = listen(injectViewModel(ItemVm), (vm, old) => log.push(`${old.id}>${vm.id}`));
    }
    @Component({
      imports: [Listener],
      changeDetection: OnPush,
      template: '<vm-listener [id]="id()" />',
    })
    class Host {
      readonly id = signal('a');
    }
    const { host, text } = await mount(Host);
    await text(() => host.id.set('b'));
    expect(log).toEqual(['+a', '+b', 'a>b', '-a']);
  });
});

describe('inject() of a key that needs inputs', () => {
  const fix = /NVM0209.*ItemVm.*injectViewModel\(ItemVm\)/;

  it('is NVM0209 in the page', () => {
    @Component({
      selector: 'vm-eager',
      providers: [provideViewModel(ItemVm, { key: () => inject(Eager).id() })],
      template: '',
    })
    class Eager {
      readonly id = input.required<string>();
      readonly vm: ItemVm = inject(ItemVm);
    }
    @Component({ imports: [Eager], changeDetection: OnPush, template: '<vm-eager id="a" />' })
    class Host {}
    expect(() => TestBed.createComponent(Host)).toThrow(fix);
    expect(liveViewModels()).toEqual([]);
  });

  it.each(['id', 'other'] as const)('is NVM0209 in a child, for the required %s', (name) => {
    @Component({ selector: 'vm-eager', template: '' })
    class Eager {
      readonly vm = inject(ItemVm);
    }
    @Component({
      imports: [Eager],
      providers: [provideViewModel(ItemVm, { key: () => inject(Host)[name]() })],
      template: '<vm-eager />',
    })
    class Host {
      readonly id = input.required<string>();
      readonly other = model.required<string>();
    }
    expect(() => TestBed.createComponent(Host)).toThrow(fix);
    expect(liveViewModels()).toEqual([]);
  });
});

describe.each([
  ['an element', elementWith],
  ['an environment injector', async (providers: Provider[]) => child(providers)],
])('a following provider on %s', (place, create) => {
  const key = signal<string | null>('a');
  const following = () => provideViewModel(ItemVm, { key });
  beforeEach(() => key.set('a'));

  it('leaves inject() on its instance, alive, and warns once', async () => {
    const injector = await create([following()]);
    const fixed = injector.get(ItemVm);
    const ref = injectViewModel(ItemVm, { injector });
    expect(ref()).toBe(fixed);
    for (const id of ['b', 'c']) {
      key.set(id);
      render();
      expect(ref().id).toBe(id);
    }
    render();
    expect([injector.get(ItemVm) === fixed, liveKeys()]).toEqual([true, ['a', 'c']]);
    expect(warnings).toEqual([
      expect.stringMatching(/NVM0208.*"b".*ItemVm\("a"\).*injectViewModel/),
    ]);
  });

  it('lets go of a key that no ref reads again, and builds none that is not read', async () => {
    const ref = injectViewModel(ItemVm, { injector: await create([following()]) });
    ref();
    key.set('b');
    ref();
    key.set('c');
    render();
    // An environment injector keeps what its factory gave first.
    expect([liveKeys(), warnings]).toEqual([place === 'an element' ? [] : ['a'], []]);
  });

  it('keeps the instance while its children come and go', async () => {
    const injector = await create([following()]);
    const holder = createViewModelHolder({ injector });
    const vm = holder.get(ItemVm);
    holder.dispose();
    render();
    expect([vm.id, vm.disposed]).toEqual(['a', false]);
  });

  it("gives a holder the current key's instance, which stays", async () => {
    const holder = createViewModelHolder({ injector: await create([following()]) });
    const first = holder.get(ItemVm);
    key.set('b');
    const second = holder.get(ItemVm);
    render();
    expect([first.disposed, second.id, warnings]).toEqual([false, 'b', []]);
  });

  it('builds nothing for an optional ref while there is no key', async () => {
    key.set(null);
    const injector = await create([following()]);
    const ref = injectViewModel(ItemVm, { optional: true, injector });
    expect([ref(), log]).toEqual([undefined, []]);
    key.set('b');
    expect(ref()?.id).toBe('b');
    key.set(null);
    expect([ref(), log]).toEqual([undefined, ['+b']]);
  });

  it('recovers after the constructor has thrown', async () => {
    const factory = () => {
      if (injectKey() === 'a') throw new Error('no');
      return new ItemVm();
    };
    const injector = await create([provideViewModel(ItemVm, { key, factory })]);
    const ref = injectViewModel(ItemVm, { injector });
    expect(ref).toThrow('no');
    key.set('b');
    expect([ref().id, injectViewModel(ItemVm, { injector })().id]).toEqual(['b', 'b']);
  });

  it.each<[string, Provider, unknown]>([
    ['a value', { provide: ItemVm, useValue: { id: 'value' } }, 'value'],
    ['a private provider', provideViewModel(ItemVm), undefined],
    ['a fixed key that is the same at first', provideViewModel(ItemVm, { key: 'a' }), 'a'],
    ['another following provider', provideViewModel(ItemVm, { key: () => 'z' }), 'z'],
  ])('gives way to %s that is nearer', async (_title, nearer, id) => {
    const outer = await create([following()]);
    injectViewModel(ItemVm, { injector: outer })();
    const ref = injectViewModel(ItemVm, { injector: await elementWith([nearer], outer) });
    ref();
    key.set('b');
    expect(ref().id).toBe(id);
  });

  it('keeps the old instance if the constructor throws at refresh()', async () => {
    const factory = jest.fn(() => new ItemVm());
    const injector = await create([provideViewModel(ItemVm, { key, factory })]);
    const ref = injectViewModel(ItemVm, { injector });
    const old = ref();
    factory.mockImplementationOnce(() => {
      throw new Error('no');
    });
    expect(ref.refresh).toThrow('no');
    expect([ref() === old, old.disposed]).toEqual([true, false]);
    ref.refresh();
    expect([ref() === old, warnings]).toEqual([false, []]);
  });

  it('warns that refresh() leaves inject() behind', async () => {
    const injector = await create([following()]);
    const fixed = injector.get(ItemVm);
    const ref = injectViewModel(ItemVm, { injector });
    ref.refresh();
    expect([ref() === fixed, fixed.disposed]).toEqual([false, false]);
    expect(warnings).toEqual([expect.stringMatching(/NVM0208.*was refreshed/)]);
  });

  it('gives an optional ref a nearer value while it has no key itself', async () => {
    key.set(null);
    const nearer = await elementWith(
      [{ provide: ItemVm, useValue: { id: 'value' } }],
      await create([following()]),
    );
    expect(injectViewModel(ItemVm, { optional: true, injector: nearer })()?.id).toBe('value');
  });

  describe.each<[string, (providers: Provider[], parent: Injector) => Promise<Injector>]>([
    ['an element', elementWith],
    ['a child injector', async (providers, parent) => Injector.create({ providers, parent })],
    [
      'an element further up',
      async (providers, parent) => elementWith([], await elementWith(providers, parent)),
    ],
  ])('that %s wraps through skipSelf', (_title, below) => {
    it.each<[string, Provider]>([
      ['a service (the control)', { provide: ItemVm, useValue: { id: 'a' } }],
      ['a view model', following()],
    ])('gives the wrapper of %s, built once', async (_kind, provider) => {
      const useFactory = jest.fn(() => ({ id: `(${inject(ItemVm, { skipSelf: true }).id})` }));
      const injector = await below([{ provide: ItemVm, useFactory }], await create([provider]));
      const ref = injectViewModel(ItemVm, { injector });
      expect([ref().id, injector.get(ItemVm) === ref()]).toEqual(['(a)', true]);
      expect(useFactory).toHaveBeenCalledTimes(1);
    });

    it('gives a wrapper that inherits from the instance, and warns when the key moves', async () => {
      const useFactory = () => Object.create(inject(ItemVm, { skipSelf: true }));
      const injector = await below([{ provide: ItemVm, useFactory }], await create([following()]));
      const wrapper = injectViewModel(ItemVm, { injector })();
      expect([wrapper === injector.get(ItemVm), wrapper.disposed]).toEqual([true, false]);
      key.set('b');
      render();
      expect(warnings).toEqual([expect.stringMatching(/NVM0208/)]);
    });
  });

  it('serves a nearer instance that injects the one above it', async () => {
    class Nested extends ItemVm {
      readonly above = inject(ItemVm, { skipSelf: true });
    }
    const nearer = provideViewModel(ItemVm, { factory: () => new Nested() });
    const injector = await elementWith([nearer], await create([following()]));
    expect(injectViewModel(ItemVm, { injector })()).toMatchObject({
      id: undefined,
      above: { id: 'a' },
    });
  });
});

describe('projected content', () => {
  const key = signal('a');
  const following = provideViewModel(ItemVm, { key: () => key() });
  const wrapper = {
    provide: ItemVm,
    useFactory: () => ({ id: `(${inject(ItemVm, { skipSelf: true }).id})` }),
  };

  it.each<[string, Provider, Provider, string[]]>([
    ['a wrapper', [], wrapper, ['(a) a', '(a) b']],
    ['a provider', wrapper, following, ['a (a)', 'b (a)']],
  ])('passes over %s in viewProviders', async (_title, above, hidden, expected) => {
    key.set('a');
    @Component({
      selector: 'vm-card',
      imports: [Part],
      viewProviders: [hidden],
      template: '<vm-part />&ngsp;<ng-content />',
    })
    class Card {}
    @Component({
      selector: 'vm-section',
      imports: [Card, Part],
      providers: [above],
      template: '<vm-card><vm-part /></vm-card>',
    })
    class Section {}
    @Component({ imports: [Section], providers: [following], template: '<vm-section />' })
    class Top {}
    const { text } = await mount(Top);
    expect([await text(), await text(() => key.set('b'))]).toEqual(expected);
  });
});

describe("a provider in a template outlet's injector", () => {
  function define(nearer: Provider) {
    @Component({
      imports: [NgTemplateOutlet, Part],
      providers: [provideViewModel(ItemVm, { key: () => 'a' })],
      template: `<ng-template #part><vm-part /></ng-template>
        <ng-container *ngTemplateOutlet="part; injector: injector" />`,
    })
    class Outlet {
      readonly injector = Injector.create({ providers: [nearer], parent: inject(Injector) });
    }
    return Outlet;
  }

  it('wins over the following provider above it', async () => {
    const { text } = await mount(define({ provide: ItemVm, useValue: { id: 'value' } }));
    expect(await text()).toBe('value');
  });

  it('is NVM0214 if it wraps that provider', () => {
    const useFactory = () => ({ id: inject(ItemVm, { skipSelf: true }).id });
    // With zone.js, a fixture would render as soon as it is created.
    const outlet = createComponent(define({ provide: ItemVm, useFactory }), {
      environmentInjector: TestBed.inject(EnvironmentInjector),
    });
    expect(() => outlet.changeDetectorRef.detectChanges()).toThrow(/NVM0214.*ItemVm/);
    outlet.destroy();
    expect(liveViewModels()).toEqual([]);
  });
});
