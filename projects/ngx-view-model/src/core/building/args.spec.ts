import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Input,
  type Provider,
  type Signal,
  signal,
} from '@angular/core';
import {
  injectArgs,
  injectKey,
  injectViewModel,
  listen,
  provideViewModel,
  type ViewModelOptions,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { collectWarnings, liveKeys, mount, render } from '../../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();

abstract class Named {
  abstract name: string;
}
abstract class Vm {
  abstract readonly name: Signal<string>;
}
class ArgsVm implements Vm {
  readonly args = injectArgs<{ name: string }>();
  readonly name = computed(() => this.args().name);
  readonly changes = jest.fn();
  onInit() {
    listen(this.args, this.changes);
  }
}
class EagerVm extends ArgsVm {
  readonly early = this.name();
}
class KeyedVm implements Vm {
  readonly name = signal(injectKey<string>());
}

const args = () => ({ name: inject(Named).name, callback: () => undefined });
const key = () => inject(Named).name;
const provided = (factory: () => Vm, options: ViewModelOptions<Vm>) =>
  provideViewModel(Vm, { ...options, factory });

/** A page with a decorator input, under an OnPush parent. Its child shows the view model's name. */
async function show(providers: Provider, read: () => Signal<Vm>) {
  @Component({ selector: 'vm-child', changeDetection: OnPush, template: '{{ vm().name() }}' })
  class Child {
    readonly vm = read();
  }
  @Component({
    selector: 'vm-page',
    imports: [Child],
    providers: [{ provide: Named, useExisting: Page }, providers],
    changeDetection: OnPush,
    template: '<vm-child />',
  })
  class Page {
    @Input() name = 'unset';
  }
  @Component({ imports: [Page], changeDetection: OnPush, template: '<vm-page [name]="name()" />' })
  class Parent {
    readonly name = signal('Ada');
  }
  return mount(Parent);
}
const injected = () => signal(inject(Vm));
const ref = () => injectViewModel(Vm);

describe('a decorator input', () => {
  it.each<[string, Provider, () => Signal<Vm>]>([
    ['args', provided(() => new ArgsVm(), { args }), injected],
    ['args', provided(() => new EagerVm(), { args }), injected],
    ['args', provided(() => new ArgsVm(), { args }), ref],
    ['args', [], () => injectViewModel(ArgsVm, { args })],
    ['key', provided(() => new KeyedVm(), { key }), ref],
    ['key', [], () => injectViewModel(KeyedVm, { key })],
  ])('gives %s its bound value, and a change is NVM0111 (%#)', async (option, provider, read) => {
    const { host, text } = await show(provider, read);
    expect([await text(), warnings]).toEqual(['Ada', []]);
    await text(() => host.name.set('Grace'));
    expect(warnings).toEqual([
      expect.stringMatching(`NVM0111: The ${option} function.*input\\(\\)`),
    ]);
  });

  /** The page's own ref, which `listen` reads while the page is being built. */
  async function showListened(take: (read: () => string) => Signal<Vm>) {
    @Component({ selector: 'vm-page', changeDetection: OnPush, template: '{{ vm().name() }}' })
    class Page {
      @Input() name = 'unset';
      readonly vm = take(() => this.name);
      readonly listener = listen(() => this.vm().name(), jest.fn());
    }
    @Component({ imports: [Page], changeDetection: OnPush, template: '<vm-page name="Ada" />' })
    class Parent {}
    return (await mount(Parent)).text();
  }

  it('gives its bound value to the key of a ref that was read before it was set', async () => {
    const text = await showListened((read) => injectViewModel(KeyedVm, { key: read }));
    expect([text, liveKeys(), warnings]).toEqual(['Ada', ['Ada'], []]);
  });

  it('is NVM0111 for an onInit that ran before it was set', async () => {
    const text = await showListened((read) =>
      injectViewModel(ArgsVm, { args: () => ({ name: read() }) }),
    );
    expect([text, warnings]).toEqual(['Ada', [expect.stringMatching(/NVM0111.*onInit.*ArgsVm/)]]);
  });

  it('is NVM0208 for a key that inject() read before it was set', async () => {
    await show(
      provided(() => new KeyedVm(), { key }),
      injected,
    );
    expect(warnings).toEqual([expect.stringMatching(/NVM0208.*"Ada"/)]);
  });

  it('is NVM0111 for the args that a shared instance got before it was set', async () => {
    await show(
      provided(() => new ArgsVm(), { key: 1, args }),
      injected,
    );
    expect(warnings).toEqual([expect.stringMatching(/NVM0111.*gets its args once/)]);
  });
});

it('takes args that are made anew each time for no change', () => {
  const vm = createViewModel(ArgsVm, { args: () => ({ name: 'Ada', list: [new Date()] }) });
  const first = vm.args();
  render();
  render();
  expect([vm.args() === first, vm.changes.mock.calls, warnings]).toEqual([true, [], []]);
});
