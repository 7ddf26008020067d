import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  Injectable,
  Injector,
  input,
  type Provider,
  signal,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectArgs,
  injectViewModel,
  provideViewModel,
  StateViewModel,
  ViewModel,
} from 'ngx-view-model';
import { mount } from '../../../test/support';

const { OnPush } = ChangeDetectionStrategy;

let seen: string[];
beforeEach(() => (seen = []));

abstract class Greeter {
  abstract greeting(): string;
}
const hostName = () => inject(Named).name();
abstract class Named {
  abstract readonly name: () => string;
}

/** With a private field alone, so that only its methods can be read. */
class PlainVm implements Greeter {
  readonly #args = injectArgs<string>();
  #text = 'too early';
  onInit() {
    this.#text = this.#args();
  }
  greeting() {
    return this.#text;
  }
}
class FieldVm extends ViewModel<string> {
  text = 'too early';
  readonly greeting = () => this.text;
  onInit() {
    this.text = this.args();
  }
}
/** As it is compiled with `useDefineForClassFields` off: the field is missing until it is set. */
class UndeclaredVm implements Greeter {
  readonly #args = injectArgs<string>();
  declare greeting: () => string;
  onInit() {
    const name = this.#args();
    this.greeting = () => name;
  }
}
@Injectable()
class BareUndeclaredVm extends ViewModel implements Greeter {
  declare greeting: () => string;
  onInit() {
    this.greeting = () => 'Ada';
  }
}
@Injectable()
class BareVm extends StateViewModel<string> {
  readonly early = this.select((state) => state)();
  constructor() {
    super('too early');
  }
  onInit() {
    this.setState(this.abortSignal.aborted ? 'aborted' : 'Ada');
  }
  greeting() {
    return this.state();
  }
}

const viaGreeter = (type: Type<Greeter>, provider: Provider) => [
  provider,
  { provide: Greeter, useExisting: type },
];

describe.each<[string, 'providers' | 'viewProviders' | 'application', Provider]>([
  [
    'args that read an input',
    'providers',
    viaGreeter(PlainVm, provideViewModel(PlainVm, { args: hostName })),
  ],
  [
    'the same, with fields',
    'providers',
    viaGreeter(FieldVm, provideViewModel(FieldVm, { args: hostName })),
  ],
  [
    'viewProviders',
    'viewProviders',
    viaGreeter(FieldVm, provideViewModel(FieldVm, { args: hostName })),
  ],
  [
    'a key that is null',
    'providers',
    viaGreeter(FieldVm, provideViewModel(FieldVm, { key: () => null, args: hostName })),
  ],
  ['constant args', 'providers', viaGreeter(FieldVm, provideViewModel(FieldVm, { args: 'Ada' }))],
  [
    'the application',
    'application',
    viaGreeter(FieldVm, provideViewModel(FieldVm, { args: () => 'Ada' })),
  ],
  [
    'a field that onInit creates',
    'providers',
    viaGreeter(UndeclaredVm, provideViewModel(UndeclaredVm, { args: hostName })),
  ],
  ['the same, in a bare class', 'providers', viaGreeter(BareUndeclaredVm, BareUndeclaredVm)],
  ['a bare class in a component', 'providers', viaGreeter(BareVm, BareVm)],
  ['a bare class in the application', 'application', viaGreeter(BareVm, BareVm)],
])('onInit, with %s,', (_title, place, provider) => {
  it.each([
    '<vm-child />',
    '@if (true) { <vm-child /> }',
    '@if (late()) { @for (row of [1]; track row) { <vm-child /> } }',
  ])('runs before the template of the first to inject it: %s', async (template) => {
    @Component({
      selector: 'vm-child',
      changeDetection: OnPush,
      template: '{{ note(vm.greeting()) }}',
    })
    class Child {
      readonly vm = inject(Greeter);
      note(text: string) {
        seen.push(text);
      }
    }
    const late = signal(false);
    @Component({
      selector: 'vm-page',
      imports: [Child],
      providers: [{ provide: Named, useExisting: Page }, place === 'providers' ? provider : []],
      viewProviders: place === 'viewProviders' ? [provider] : [],
      changeDetection: OnPush,
      template,
    })
    class Page {
      // Optional, so that reading it too early does not fail.
      readonly name = input('unset');
      readonly late = late;
    }
    @Component({ imports: [Page], changeDetection: OnPush, template: `<vm-page [name]="'Ada'" />` })
    class Parent {}
    TestBed.configureTestingModule({ providers: place === 'application' ? [provider] : [] });
    await (await mount(Parent)).text(() => late.set(true));
    expect(new Set(seen)).toEqual(new Set(['Ada']));
  });
});

it('starts an instance at once whose args function injects nothing', () => {
  @Component({ providers: [provideViewModel(FieldVm, { args: () => 'Ada' })], template: '' })
  class Page {
    readonly text = inject(FieldVm).text;
  }
  expect(TestBed.createComponent(Page).componentInstance.text).toBe('Ada');
});

describe('an instance that waited for its inputs', () => {
  it('is an ordinary object again, with what was written meanwhile', async () => {
    @Component({
      providers: [provideViewModel(FieldVm, { args: () => (inject(Injector), 'Ada') })],
      template: '',
    })
    class Page {
      readonly vm = Object.assign(inject(FieldVm), { greeting: () => 'written' });
    }
    const { vm } = (await mount(Page)).host;
    expect([vm.greeting(), Object.getPrototypeOf(vm) === FieldVm.prototype]).toEqual([
      'written',
      true,
    ]);
    expect(Object.getOwnPropertyDescriptor(vm, 'text')).toMatchObject({
      value: 'Ada',
      enumerable: true,
    });
  });
});

describe.each(['a service (the control)', 'inject()', 'a ref'])('a spy through %s', (way) => {
  @Injectable()
  class EditorVm {
    readonly field = () => 'real';
    method() {
      return 'real';
    }
    onInit() {
      seen.push('started');
    }
  }

  it.each(['field', 'method'] as const)('stays on a %s, and can be restored', (name) => {
    const provider = provideViewModel(EditorVm, { args: () => inject(Page).id() });
    @Component({
      providers: [way.includes('control') ? EditorVm : provider],
      changeDetection: OnPush,
      template: '{{ vm().field() }} {{ vm().method() }}',
    })
    class Page {
      readonly id = input('unset');
      readonly injector = inject(Injector);
      readonly vm = way === 'a ref' ? injectViewModel(EditorVm) : () => this.injector.get(EditorVm);
    }
    // With zone.js, a fixture would have rendered before the spy is set.
    const page = createComponent(Page, {
      environmentInjector: TestBed.inject(EnvironmentInjector),
    });
    const vm = page.instance.vm();
    const spy = jest.spyOn(vm, name).mockReturnValue('spy');
    page.changeDetectorRef.detectChanges();
    expect(page.location.nativeElement.textContent).toBe(
      name === 'field' ? 'spy real' : 'real spy',
    );
    expect(Object.getPrototypeOf(vm)).toBe(EditorVm.prototype);
    spy.mockRestore();
    expect(vm[name]()).toBe('real');
  });
});
