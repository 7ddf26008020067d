import { ApplicationRef, ChangeDetectionStrategy, Component, NgZone, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  injectViewModel,
  provideViewModelScope,
  ViewModel,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { act, child, mount } from '../../../test/support';

afterEach(() => jest.restoreAllMocks());

describe('hooks', () => {
  it('all run where a handler of a component does, and no timer delays stability', async () => {
    const inZone = new Map<string, boolean>();
    const note = (name: string) => () => void inZone.set(name, NgZone.isInAngularZone());
    const names = [
      'onInit',
      'onFirstRender',
      'onRender',
      'onPause',
      'onResume',
      'onAppStateChange',
      'onDispose',
    ];
    class Vm {}
    for (const name of names) Object.assign(Vm.prototype, { [name]: note(name) });
    const visit = () => {
      const holder = createViewModelHolder({ injector: child() });
      holder.get(Vm, { key: 1, keepAliveMs: 60_000 });
      return holder;
    };
    const stable = () => TestBed.inject(ApplicationRef).whenStable();
    const scope = child(provideViewModelScope(Vm));
    const leave = createViewModelHolder({ injector: scope });
    leave.get(Vm, { key: 1 });
    const first = visit();
    await stable();
    first.dispose();
    await stable();
    visit();
    await stable();
    window.dispatchEvent(new Event('pagehide'));
    scope.destroy();
    const control = act(NgZone.isInAngularZone);
    expect(Object.fromEntries(inZone)).toEqual(
      Object.fromEntries(names.map((name) => [name, control])),
    );
  });

  it('let the page show a plain field that onResume wrote, as a handler would', async () => {
    class Vm extends ViewModel {
      text = 'first';
      onResume() {
        this.mutate(() => (this.text = 'resumed'));
      }
    }
    const options = { key: 1, keepAliveMs: 60_000 };
    @Component({
      selector: 'vm-page',
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '{{ vm().text }}',
    })
    class Page {
      readonly vm = injectViewModel(Vm, options);
    }
    @Component({ imports: [Page], template: '@if (open()) { <vm-page /> }' })
    class Host {
      readonly open = signal(true);
    }
    const { host, text } = await mount(Host);
    await text(() => host.open.set(false));
    expect(await text(() => host.open.set(true))).toBe('resumed');
  });

  it("hear nothing of a click into the page's own frame", () => {
    jest.spyOn(document, 'hasFocus').mockReturnValue(true);
    const onAppStateChange = jest.fn();
    createViewModel(
      class {
        readonly onAppStateChange = onAppStateChange;
      },
    );
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.focus();
    window.dispatchEvent(new Event('blur'));
    expect(onAppStateChange).not.toHaveBeenCalled();
    frame.remove();
    window.dispatchEvent(new Event('blur'));
    expect(onAppStateChange.mock.calls).toEqual([['inactive']]);
  });
});
