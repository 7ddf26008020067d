import { ChangeDetectionStrategy, Component, resource, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  command,
  derivedState,
  injectViewModel,
  listen,
  ViewModel,
  VmState,
} from 'ngx-view-model';

class Vm extends ViewModel<number> {
  plain = 'a';
  readonly heard: unknown[] = [];
  readonly flow = signal(0, { equal: () => false });
  readonly stream = toObservable(this.flow);
  readonly doubled = resource({ params: this.args, loader: async ({ params }) => params * 2 });
  readonly action = jest.fn().mockRejectedValueOnce('no').mockResolvedValue('saved');
  readonly save = command((input: string) => this.action(input));
  readonly source = asyncState<string>();
  readonly derived = derivedState(this.source, (text) => text.toUpperCase());

  onInit() {
    listen(this.args, (value, previous) => this.heard.push([value, previous]));
  }
}

@Component({
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<i>{{ vm().plain }}</i
    ><b *vmState="vm().save; let text">{{ text }}</b
    ><u *vmState="vm().derived; let text">{{ text }}</u>`,
})
class Host {
  readonly id = signal(1);
  readonly vm = injectViewModel(Vm, { args: this.id });
}

async function mount() {
  const fixture = TestBed.createComponent(Host);
  const find = async (selector: string) => {
    await fixture.whenStable();
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
    return fixture.nativeElement.querySelector(selector) as HTMLElement;
  };
  await find('i');
  return { fixture, find, vm: fixture.componentInstance.vm() };
}

describe('a view model behind a ref', () => {
  it('redraws its reader for a plain field', async () => {
    const { vm, find } = await mount();
    vm.plain = 'b';
    vm.notifyListeners();
    expect((await find('i')).textContent).toBe('b');
  });

  it('follows its args with a listener and a resource', async () => {
    const { fixture, vm, find } = await mount();
    fixture.componentInstance.id.set(2);
    await find('i');
    expect([vm.heard, vm.doubled.value()]).toEqual([[[2, 1]], 4]);
  });

  it("ends Angular's streams and resources with itself, not with its holder", async () => {
    const { fixture, vm, find } = await mount();
    const seen: unknown[] = [];
    vm.stream.subscribe({ next: (value) => seen.push(value), complete: () => seen.push('end') });
    vm.flow.set(0);
    await find('i');
    fixture.componentInstance.vm.refresh();
    expect([seen, vm.doubled.status()]).toEqual([[0, 0, 'end'], 'idle']);
  });

  it("repeats a command's call from the error view", async () => {
    const { vm, find } = await mount();
    await vm.save('draft');
    (await find('button')).click();
    expect((await find('b')).textContent).toBe('saved');
    expect(vm.action.mock.calls).toEqual([['draft'], ['draft']]);
  });

  it("reloads a derived state's source from the error view", async () => {
    const { vm, find } = await mount();
    await vm.source.load(vm.action);
    (await find('button')).click();
    expect((await find('u')).textContent).toBe('SAVED');
  });
});
