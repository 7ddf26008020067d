import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  AsyncViewModel,
  command,
  createViewModelHolder,
  injectKey,
  injectViewModel,
  provideViewModel,
  provideViewModelScope,
  query,
  sharedSignal,
  ViewModel,
  type ViewModelKey,
  type ViewModelOptions,
  ViewModelRegistry,
  VmState,
} from 'ngx-view-model';
import { createViewModel, liveViewModels } from 'ngx-view-model/testing';
import { of } from 'rxjs';
import { manual } from '../../test/manual-work';
import { child, collectWarnings, flush, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
let server: ReturnType<typeof manual<unknown, string>>;
let log: string[];
const registry = () => TestBed.inject(ViewModelRegistry);
const requested = () => server.calls.map(({ input }) => input);
beforeEach(() => {
  server = manual();
  log = [];
});
afterEach(() => jest.restoreAllMocks());

class ItemVm extends ViewModel {
  readonly key = injectKey();
  readonly #hidden = asyncState<string>();
  readonly unused = asyncState<string>();
  get item() {
    return this.#hidden;
  }
  onInit() {
    void this.item.load((abort) => server.work(this.key, abort));
  }
  onInvalidate() {
    log.push(`invalidate ${this.key}`);
  }
}
async function loaded(options: ViewModelOptions<ItemVm>, injector = child()) {
  const holder = createViewModelHolder({ injector });
  const vm = holder.get(ItemVm, options);
  await server.calls.pop()?.resolve('old');
  return { vm, leave: holder.dispose };
}

describe('find', () => {
  it('lists shared instances by key or by the start of a tuple, in every scope', async () => {
    const keys = ['a', ['a'], ['a', 1], ['a', 10], ['ab', 1], 1];
    for (const key of keys.slice(0, 3)) await loaded({ key });
    const find = (key?: ViewModelKey) =>
      registry()
        .find(ItemVm, key)
        .map((vm) => vm.key);
    expect(find(['a'])).toEqual([['a'], ['a', 1]]);
    for (const key of keys.slice(3)) await loaded({ key });
    await loaded({});
    const scope = child(provideViewModelScope(ItemVm));
    await loaded({ key: 'a' }, scope);
    expect([find(), find('a'), find('1'), find(['a', 1])]).toEqual([
      [...keys, 'a'],
      ['a', 'a'],
      [],
      [['a', 1]],
    ]);
    scope.destroy();
    expect([find('a'), liveViewModels().map(({ holders }) => holders)]).toEqual([
      ['a'],
      Array(7).fill(1),
    ]);
  });

  it.each(['find', 'invalidate', 'evict'] as const)(
    'like %s, refuses an object as a key',
    async (method) => {
      const { vm } = await loaded({ key: 1 });
      expect(() => registry()[method](ItemVm, { id: 1 } as never)).toThrow(
        /NVM0101.*ItemVm.*use a string/,
      );
      expect([vm.item.value(), vm.disposed, requested()]).toEqual(['old', false, []]);
    },
  );
});

describe('invalidate', () => {
  it('reloads the matching states quietly, calls the hook, and resolves when they have settled', async () => {
    const [{ vm }] = [await loaded({ key: 'a' }), await loaded({ key: 'b' }), await loaded({})];
    const done = jest.fn();
    void registry().invalidate(ItemVm, 'a').then(done);
    await flush();
    expect([requested(), log, vm.item.status(), vm.unused.status(), done.mock.calls]).toEqual([
      ['a'],
      ['invalidate a'],
      'success',
      'initial',
      [],
    ]);
    await server.calls[0].reject('no');
    expect([vm.item.status(), vm.item.value(), vm.item.error(), done.mock.calls]).toEqual([
      'success',
      'old',
      'no',
      [[undefined]],
    ]);
    void registry().invalidate(ItemVm);
    expect(requested()).toEqual(['a', 'a', 'b', undefined]);
  });

  it('starts a first load again, which has the last word, also for whoever awaits it', async () => {
    const { vm } = await loaded({ key: 'a' });
    const awaited = vm.unused.load((abort) => server.work('first', abort));
    void registry().invalidate(ItemVm, 'a');
    const [before, after] = server.calls.filter(({ input }) => input === 'first');
    await after.resolve('new');
    await before.resolve('old');
    expect([before.abort?.aborted, vm.unused.value(), await awaited]).toEqual([
      true,
      'new',
      { status: 'success', value: 'new' },
    ]);
  });

  it('shows the failure of a load that it started again', async () => {
    const { vm } = await loaded({ key: 'a' });
    void vm.item.reload();
    void registry().invalidate(ItemVm);
    await server.calls[1].reject('no');
    expect(vm.item.status()).toBe('error');
  });

  it('leaves a state that was reset', async () => {
    (await loaded({ key: 'a' })).vm.item.reset();
    await registry().invalidate(ItemVm);
    expect(requested()).toEqual([]);
  });

  it.each([{ keepAliveMs: 60_000 }, { aliveForever: true }])(
    'lets an unheld instance with %j wait until it is taken',
    async (kept) => {
      (await loaded({ key: 'a', ...kept })).leave();
      await registry().invalidate(ItemVm);
      await registry().invalidate(ItemVm);
      render();
      expect([requested(), log]).toEqual([[], []]);
      createViewModel(ItemVm, { key: 'a' });
      createViewModel(ItemVm, { key: 'a' });
      render();
      expect([requested(), log]).toEqual([['a'], ['invalidate a']]);
    },
  );

  it('lets the dependency of an unheld instance wait too', async () => {
    class PageVm {
      readonly item = injectViewModel(ItemVm, { key: 'a' })();
    }
    const holder = createViewModelHolder({ injector: child() });
    holder.get(PageVm, { key: 1, keepAliveMs: 60_000 });
    await server.calls.pop()?.resolve('old');
    holder.dispose();
    await registry().invalidate(ItemVm);
    expect(requested()).toEqual([]);
    createViewModel(PageVm, { key: 1 });
    render();
    expect(requested()).toEqual(['a']);
  });

  it('lets an instance wait that only its own finishing call holds', async () => {
    class EditorVm extends ItemVm {
      readonly save = command(async () => (await flush(), registry().invalidate(EditorVm)), {
        whenDisposed: 'finish',
      });
    }
    const holder = createViewModelHolder({ injector: child() });
    const saved = holder.get(EditorVm, { key: 'a', keepAliveMs: 60_000 }).save();
    holder.dispose();
    await server.calls.pop()?.resolve('old');
    await saved;
    expect(requested()).toEqual([]);
    createViewModel(EditorVm, { key: 'a' });
    expect(requested()).toEqual(['a']);
  });

  it('lets a paused instance wait until it is resumed', async () => {
    await loaded({ key: 'a' });
    const visibility = jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    await registry().invalidate(ItemVm);
    expect(requested()).toEqual([]);
    visibility.mockReturnValue('visible');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(requested()).toEqual(['a']);
  });

  it('reaches an AsyncViewModel, a stale query once, and a class that is listed bare', async () => {
    const loader = jest.fn(() => of(1));
    class Whole extends AsyncViewModel<number> {
      readonly started = this.load(loader);
    }
    class Stale {
      readonly item = query({ loader, staleMs: 0 });
    }
    class Bare extends ViewModel {
      readonly item = query({ loader });
    }
    createViewModel(Whole);
    child([{ provide: Bare, useFactory: () => new Bare() }]).get(Bare);
    const holder = createViewModelHolder({ injector: child() });
    holder.get(Stale, { aliveForever: true });
    holder.dispose();
    render();
    for (const type of [Whole, Stale, Bare]) await registry().invalidate<object>(type);
    expect(loader).toHaveBeenCalledTimes(5);
    createViewModel(Stale, { aliveForever: true });
    expect(loader).toHaveBeenCalledTimes(6);
  });
});

describe('evict', () => {
  it('shows nothing of the old user under OnPush, and requests only what is shown', async () => {
    @Component({
      selector: 'vm-part',
      imports: [VmState],
      changeDetection: OnPush,
      template: '<p *vmState="vm().item; let text">{{ text }}</p>',
    })
    class Part {
      readonly vm = injectViewModel(ItemVm);
    }
    @Component({
      imports: [Part],
      providers: [provideViewModel(ItemVm, { key: () => 'shown' })],
      changeDetection: OnPush,
      template: '<vm-part /> <vm-part />',
    })
    class Page {}
    const kept = await loaded({ key: 'kept', keepAliveMs: 60_000 });
    const forever = await loaded({ aliveForever: true });
    [kept, forever].forEach(({ leave }) => leave());
    const { nativeElement } = TestBed.createComponent(Page);
    render();
    await server.calls.pop()?.resolve('old');
    render();
    expect(nativeElement.textContent).toBe('oldold');

    registry().evictAll();
    expect(liveViewModels()).toEqual([]);
    render();
    expect([nativeElement.textContent, requested(), warnings]).toEqual([
      'Loading…Loading…',
      ['shown'],
      [],
    ]);
  });

  it('spares other keys, listed classes, private instances and shared signals', async () => {
    class SettingsVm {}
    const injector = child();
    const refs = ['a', 'b', null].map((key) => injectViewModel(ItemVm, { key, injector }));
    const [a, b, own] = refs.map((ref) => ref());
    const settings = injectViewModel(SettingsVm, { singleton: true, injector })();
    const open = sharedSignal('open', true, { injector });
    registry().evict(ItemVm, 'a');
    expect([a.disposed, b.disposed]).toEqual([true, false]);
    registry().evictAll({ except: [SettingsVm] });
    expect([b.disposed, own.disposed, registry().find(SettingsVm)]).toEqual([
      true,
      false,
      [settings],
    ]);
    expect(sharedSignal('open', false, { injector })).toBe(open);
  });

  it('ends a parent while its dependency lives, and builds neither again', () => {
    class ParentVm {
      readonly item = injectViewModel(ItemVm, { key: 'a' });
      onDispose() {
        log.push(`dependency ended: ${this.item().disposed}`);
      }
    }
    const injector = child();
    injectViewModel(ItemVm, { key: 'a', injector })();
    injectViewModel(ParentVm, { key: 1, injector })().item();
    registry().evictAll();
    render();
    expect([log, liveViewModels(), requested()]).toEqual([['dependency ended: false'], [], ['a']]);
  });

  it('leaves a fixed holder its instance, with a warning, and gives others a new one', async () => {
    const { vm, leave } = await loaded({ key: 'a', aliveForever: true });
    registry().evict(ItemVm);
    expect([
      vm.disposed,
      registry().find(ItemVm),
      createViewModel(ItemVm, { key: 'a' }) === vm,
    ]).toEqual([false, [], false]);
    expect(warnings).toEqual([expect.stringMatching(/NVM0213.*ItemVm\("a"\).*injectViewModel/)]);
    leave();
    expect(vm.disposed).toBe(true);
  });

  it('ends an instance that only a finishing call holds, and the call goes on', async () => {
    class EditorVm extends ViewModel {
      readonly save = command(server.work, { whenDisposed: 'finish' });
    }
    const vm = injectViewModel(EditorVm, { key: 1, injector: child() })();
    const result = vm.save(1);
    registry().evictAll();
    expect([vm.disposed, warnings]).toEqual([true, []]);
    await server.calls[0].resolve('saved');
    expect(await result).toEqual({ status: 'success', value: 'saved' });
  });
});
