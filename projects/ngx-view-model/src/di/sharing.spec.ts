import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  input,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectExistingViewModel,
  injectKey,
  injectViewModel,
  listen,
  provideViewModel,
  provideViewModelScope,
  Sharing,
  ViewModel,
} from 'ngx-view-model';
import { createViewModel, liveViewModels } from 'ngx-view-model/testing';
import { child, collectWarnings, liveKeys, mount, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
afterEach(() => jest.useRealTimers());

class CartVm extends ViewModel {
  static readonly sharing = Sharing.aliveForever();
}
class SessionVm extends ViewModel {
  static readonly sharing = Sharing.singleton();
}
class ItemVm extends ViewModel {
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 1000 });
  readonly id = injectKey<string>();
}

describe('a class that declares its sharing', () => {
  it('has one cart at three call sites that say nothing of it', async () => {
    @Component({
      selector: 'vm-badge',
      providers: [provideViewModel(CartVm)],
      changeDetection: OnPush,
      template: '{{ provided === ref() }}',
    })
    class Badge {
      readonly provided = inject(CartVm);
      readonly ref = injectViewModel(CartVm);
    }
    @Component({
      imports: [Badge],
      changeDetection: OnPush,
      template: '<vm-badge /> {{ cart().disposed }}',
    })
    class Host {
      readonly cart = injectViewModel(CartVm);
    }
    const { host, fixture, text } = await mount(Host);
    expect([await text(), createViewModel(CartVm) === host.cart()]).toEqual(['true false', true]);
    fixture.destroy();
    render();
    expect(liveViewModels()).toEqual([{ type: CartVm, key: undefined, holders: 1 }]);
  });

  it('ends as a singleton when nothing holds it, and has one in each scope', () => {
    const [injector, scope] = [child(), child(provideViewModelScope(SessionVm))];
    const vm = injectViewModel(SessionVm, { injector })();
    expect(injectViewModel(SessionVm, { injector: scope })()).not.toBe(vm);
    injector.destroy();
    render();
    expect(vm.disposed).toBe(true);
  });

  it("lets a call's options win, one by one", () => {
    jest.useFakeTimers();
    const injector = child();
    injectViewModel(ItemVm, { key: 'default', keepAliveMs: undefined, injector })();
    injectViewModel(ItemVm, { key: 'short', keepAliveMs: 0, injector })();
    injectViewModel(CartVm, { key: 'keyed cart', injector })();
    const own = injectViewModel(SessionVm, { singleton: false, injector })();
    expect(own).not.toBe(injectViewModel(SessionVm, { injector })());
    injector.destroy();
    render();
    expect(liveKeys()).toEqual(['default', 'keyed cart']);
    jest.advanceTimersByTime(1000);
    expect(liveKeys()).toEqual(['keyed cart']);
  });

  it('takes a provider first, and does not take the one in the application for a fake', () => {
    TestBed.configureTestingModule({ providers: [provideViewModel(ItemVm, { key: 'root' })] });
    const injector = child();
    expect(injectViewModel(ItemVm, { key: 'b', injector })().id).toBe('b');
    expect(liveKeys()).toEqual(['b']);
    expect(injectViewModel(ItemVm, { injector })().id).toBe('root');
  });

  it('passes it on to a subclass, which has instances of its own', () => {
    class GiftCartVm extends CartVm {}
    expect(createViewModel(GiftCartVm)).toBe(createViewModel(GiftCartVm));
    expect(createViewModel(GiftCartVm)).not.toBe(createViewModel(CartVm));
  });

  it.each([null, 'singleton', { singleton: true }])('is not one whose `sharing` is %j', (value) => {
    class Post {
      static readonly sharing = value;
    }
    expect(createViewModel(Post)).not.toBe(createViewModel(Post));
  });

  it('has its keepAliveMs checked', () => {
    class Broken {
      static readonly sharing = Sharing.singleton({ keepAliveMs: -1 });
    }
    expect(() => createViewModel(Broken)).toThrow(/NVM0102.*Broken/);
  });
});

describe('a keyed class with no key', () => {
  it.each<[string, () => unknown]>([
    ['a ref', () => injectViewModel(ItemVm, { injector: child() })()],
    ['a key function', () => injectViewModel(ItemVm, { key: () => null, injector: child() })()],
    ['a holder', () => createViewModel(ItemVm)],
    ['a lifetime alone', () => createViewModel(ItemVm, { aliveForever: true })],
    ['a provider', () => child([provideViewModel(ItemVm)]).get(ItemVm)],
    [
      "a provider's ref",
      () => injectViewModel(ItemVm, { injector: child([provideViewModel(ItemVm)]) })(),
    ],
    [
      'an existing instance',
      () => injectExistingViewModel(ItemVm, { key: () => null, injector: child() })(),
    ],
  ])('is NVM0108 for %s, and leaves nothing', (_title, ask) => {
    expect(ask).toThrow(/NVM0108.*ItemVm.*null or undefined.*optional: true/);
    expect(liveViewModels()).toEqual([]);
  });
});

describe('an optional ref', () => {
  class PlainVm {
    readonly id = injectKey<string>();
  }

  it('builds nothing until the key is known, and lets go when it is gone', async () => {
    @Component({
      selector: 'vm-detail',
      changeDetection: OnPush,
      template: `{{ vm()?.id ?? 'none' }}`,
    })
    class Detail {
      readonly id = input<string>();
      readonly vm = injectViewModel(PlainVm, { key: this.id, optional: true });
    }
    @Component({
      imports: [Detail],
      changeDetection: OnPush,
      template: '<vm-detail [id]="id()" />',
    })
    class Host {
      readonly id = signal<string | undefined>(undefined);
    }
    const { host, text } = await mount(Host);
    expect([await text(), liveKeys()]).toEqual(['none', []]);
    expect([await text(() => host.id.set('a')), liveKeys()]).toEqual(['a', ['a']]);
    expect([await text(() => host.id.set(undefined)), liveKeys()]).toEqual(['none', []]);
  });

  it('does not count as an option', () => {
    const injector = child([provideViewModel(PlainVm, { key: 'provided' })]);
    expect(injectViewModel(PlainVm, { optional: true, injector })()?.id).toBe('provided');
    expect(injectViewModel(CartVm, { optional: true, injector })()).toBe(createViewModel(CartVm));
    expect(injectViewModel(ItemVm, { optional: true, injector })()).toBeUndefined();
  });

  it('has nothing to refresh without a key', () => {
    injectViewModel(PlainVm, { optional: true, key: null, injector: child() }).refresh();
    expect(liveViewModels()).toEqual([]);
  });

  it('tells a listener when its instance comes and goes', () => {
    const [key, injector] = [signal<string | null>(null), child()];
    const heard: unknown[] = [];
    const ref = injectViewModel(PlainVm, { optional: true, key, injector });
    listen(ref, (vm, old) => heard.push([old?.id, vm?.id]), { injector });
    for (const id of [null, 'a', null]) {
      key.set(id);
      render();
    }
    expect(heard).toEqual([
      [undefined, 'a'],
      ['a', undefined],
    ]);
  });
});

describe('development warns once for each class', () => {
  it('of ngOnInit, however the class is provided', () => {
    class Mistaken {
      readonly ngOnInit = jest.fn();
    }
    class Bare extends ViewModel {
      readonly ngOnInit = jest.fn();
    }
    createViewModel(Mistaken);
    createViewModel(Mistaken, { key: 1 });
    child([{ provide: Bare, useFactory: () => new Bare() }]).get(Bare);
    render();
    expect(warnings).toEqual([
      expect.stringMatching(/NVM0109.*Mistaken.*onInit\(\)/),
      expect.stringMatching(/NVM0109.*Bare/),
    ]);
  });

  it('but not of a component that extends ViewModel', async () => {
    @Component({ template: '' })
    class Both extends ViewModel {
      readonly ngOnInit = jest.fn();
    }
    await mount(Both);
    expect(warnings).toEqual([]);
  });

  it("of sharing beside providedIn: 'root', and keeps the keys apart", () => {
    @Injectable({ providedIn: 'root' })
    class Rooted {
      static readonly sharing = Sharing.keyed<string>();
      readonly id = injectKey<string>();
    }
    @Injectable()
    class Proper {
      static readonly sharing = Sharing.singleton();
    }
    createViewModel(Proper);
    expect(['a', 'b'].map((key) => createViewModel(Rooted, { key }).id)).toEqual(['a', 'b']);
    expect(warnings).toEqual([expect.stringMatching(/NVM0110.*Rooted.*@Injectable\(\)/)]);
  });
});
