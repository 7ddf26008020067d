import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  NgModule,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectKey, injectViewModel, provideViewModel, Sharing, ViewModel } from 'ngx-view-model';
import { createViewModel, liveViewModels, provideViewModelOverride } from 'ngx-view-model/testing';
import { child, collectWarnings, liveKeys, mount, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
let log: unknown[];
beforeEach(() => (log = []));

@Injectable()
class ItemVm {
  static readonly sharing = Sharing.keyed<string>();
  readonly id = injectKey<string>();
  onInit() {
    log.push(this.id);
  }
}
@Injectable()
class PlainVm {
  readonly id: string = 'real';
  onInit() {
    log.push('start');
  }
  onDispose() {
    log.push('end');
  }
}

describe('a class that is listed bare', () => {
  it('is started once by createViewModel, and ends with the test', () => {
    TestBed.configureTestingModule({ providers: [PlainVm] });
    expect(createViewModel(PlainVm)).toBe(TestBed.inject(PlainVm));
    createViewModel(PlainVm);
    expect([log, warnings]).toEqual([['start'], []]);
    TestBed.resetTestingModule();
    expect(log).toEqual(['start', 'end']);
  });

  it('is NVM0112 for a ref, which cannot know how long the object lives', () => {
    injectViewModel(PlainVm, { injector: child([PlainVm]) })();
    expect(warnings).toEqual([expect.stringMatching(/NVM0112.*provideViewModel\(PlainVm\)/)]);
  });

  it.each([
    ['inherits', class extends PlainVm {}],
    [
      'overrides',
      class extends PlainVm {
        override onInit() {
          log.push('own');
        }
      },
    ],
  ])('is NVM0112 too when useClass gives a subclass that %s its hooks', (_, useClass) => {
    injectViewModel(PlainVm, { injector: child([{ provide: PlainVm, useClass, deps: [] }]) })();
    expect([log, warnings]).toEqual([[], [expect.stringContaining('NVM0112')]]);
  });

  @Injectable()
  class BasedVm extends ViewModel {
    static readonly sharing = Sharing.keyed<string>();
    readonly id = injectKey<string>();
    onInit() {
      log.push(this.id);
    }
  }
  it.each([ItemVm, BasedVm])('still has an instance for each key (%#)', (type) => {
    TestBed.configureTestingModule({ providers: [type] });
    for (const key of ['a', 'b']) createViewModel<object>(type, { key });
    render();
    expect([log, liveKeys(), warnings]).toEqual([['a', 'b'], ['a', 'b'], []]);
  });
});

describe('a keyed class that is bound with useClass', () => {
  @Injectable()
  class OtherVm {
    readonly id = 'other';
  }

  it('is NVM0113 once a second key gets the same object', () => {
    TestBed.configureTestingModule({ providers: [{ provide: ItemVm, useClass: OtherVm }] });
    const key = signal('a');
    const injector = child([provideViewModel(ItemVm, { key })]);
    expect(injectViewModel(ItemVm, { injector })().id).toBe('other');
    createViewModel(ItemVm, { key: 'a' });
    render();
    expect(warnings).toEqual([]);
    key.set('b');
    render();
    expect(warnings).toEqual([expect.stringMatching(/NVM0113.*ItemVm.*one OtherVm.*factory/)]);
  });

  it('is NVM0105 if the other class reads the key', () => {
    @Injectable()
    class FakeVm extends ItemVm {}
    TestBed.configureTestingModule({ providers: [{ provide: ItemVm, useClass: FakeVm }] });
    expect(() => createViewModel(ItemVm, { key: 'a' })).toThrow('NVM0105');
  });
});

describe.each([ItemVm, PlainVm])('under overrideProvider (%#)', (type) => {
  const fake = { id: 'fake' };

  it("an optional ref is undefined while its provider's key is missing", async () => {
    const key = signal<string | null>(null);
    @Component({
      providers: [provideViewModel<{ id: string }>(type, { key })],
      changeDetection: OnPush,
      template: `{{ vm()?.id ?? 'none' }}`,
    })
    class Page {
      readonly vm = injectViewModel<{ id: string }, string, true>(type, { optional: true });
    }
    TestBed.configureTestingModule({ imports: [Page] }).overrideProvider(type, { useValue: fake });
    const { host, text } = await mount(Page);
    expect(await text(host.vm.refresh)).toBe('none');
    expect(await text(() => key.set('a'))).toBe('fake');
    expect(await text(host.vm.refresh)).toBe('fake');
    expect(await text(() => key.set(null))).toBe('none');
    expect([liveViewModels(), warnings]).toEqual([[], []]);
  });

  it('refresh() of a ref with no provider does nothing', () => {
    TestBed.overrideProvider(type, { useValue: fake });
    const ref = injectViewModel<object>(type, { injector: child() });
    ref.refresh();
    expect(ref()).toBe(fake);
  });
});

describe('provideViewModelOverride', () => {
  const override = () => provideViewModelOverride(PlainVm, () => ({ id: 'fake' }));

  it.each([
    ['a provider', [provideViewModel(PlainVm)]],
    ['no provider', []],
  ])('reaches an imported module that injects the class at start-up, with %s', (_, providers) => {
    @NgModule({ providers })
    class Feature {
      readonly vm = inject(PlainVm);
    }
    TestBed.configureTestingModule({ imports: [Feature], providers: [override()] });
    expect(TestBed.inject(Feature).vm.id).toBe('fake');
  });

  it('reaches an initializer that is listed before it', () => {
    const early = provideEnvironmentInitializer(() => log.push(injectViewModel(PlainVm)().id));
    TestBed.configureTestingModule({ providers: [early, override()] });
    render();
    expect(log).toEqual(['fake']);
  });
});
