import { ChangeDetectionStrategy, Component, inject, Injectable } from '@angular/core';
import { AsyncViewModel, listen, StateViewModel, ViewModel } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { child, mount } from '../../test/support';

class Plain {
  name = 'Ada';
}
class Based extends ViewModel {
  name = 'Ada';
}
class Stateful extends StateViewModel<number> {
  name = 'Ada';
  constructor() {
    super(0);
  }
}
class Loading extends AsyncViewModel<number> {
  name = 'Ada';
}

describe("a user's object", () => {
  it.each([Plain, Based, Stateful, Loading])(
    'shows the difference in a failed toEqual (%#)',
    (type) => {
      const compare = () => expect(createViewModel<object>(type)).toEqual({ name: 'Grace' });
      expect(compare).toThrow(/Grace[^]*Ada/);
    },
  );

  it('equals its fields, also while it is listened to', () => {
    const vm = createViewModel(Based);
    listen(vm, () => undefined, { injector: child() });
    expect(vm).toEqual({ name: 'Ada' });
  });

  it('gains no member, and may be frozen', () => {
    const onDispose = jest.fn();
    const frozen = createViewModel(Object, { factory: () => Object.freeze({ onDispose }) });
    expect(Reflect.ownKeys(createViewModel(Plain))).toEqual(['name']);
    expect(Reflect.ownKeys(frozen)).toEqual(['onDispose']);
  });

  it('still refuses args that were not given', () => {
    class Eager extends ViewModel {
      readonly mine = this.args;
    }
    expect(createViewModel(Based).args).toThrow('NVM0104');
    expect(() => createViewModel(Eager)).toThrow('NVM0104');
  });
});

it('redraws the component that lists a class bare, for a plain field', async () => {
  @Injectable()
  class Bare extends Based {}
  @Component({
    providers: [Bare],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: '{{ vm.name }}',
  })
  class Page {
    readonly vm = inject(Bare);
  }
  const { host, text } = await mount(Page);
  expect(await text(() => host.vm.mutate(() => (host.vm.name = 'Grace')))).toBe('Grace');
});
