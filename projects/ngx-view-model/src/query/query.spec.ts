import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  type Provider,
  signal,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type AsyncState,
  createViewModelHolder,
  derivedState,
  injectArgs,
  injectKey,
  injectViewModel,
  provideViewModel,
  provideViewModelConfig,
  query,
  type QueryOptions,
  Sharing,
  type ViewModelOptions,
  VmState,
} from 'ngx-view-model';
import { provideViewModelRouting, routeParam } from 'ngx-view-model/router';
import { createViewModel, liveViewModels, waitForStatus } from 'ngx-view-model/testing';
import { NEVER, of } from 'rxjs';
import { manual } from '../../test/manual-work';
import { onServer } from '../../test/server';
import { child, mount, mountRoutes, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
let onError: jest.Mock;
beforeEach(() => {
  onError = jest.fn();
  TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

function setUp(
  options: Partial<QueryOptions<string, unknown>> = {},
  sharing: ViewModelOptions = {},
) {
  const { calls, work } = manual<unknown, string>();
  const params = signal<unknown>('a');
  class Vm {
    readonly text = query({ params, loader: work, ...options });
  }
  const take = () => {
    const holder = createViewModelHolder({ injector: child() });
    return { text: holder.get(Vm, sharing as ViewModelOptions<Vm>).text, leave: holder.dispose };
  };
  const first = take();
  const shown = () => [first.text.status(), first.text.value()];
  return { ...first, calls, params, take, shown, inputs: () => calls.map(({ input }) => input) };
}

describe('a query', () => {
  it('loads as its view model starts, and again for new params, keeping the old value', async () => {
    const { calls, params, shown, inputs } = setUp();
    expect([inputs(), shown()]).toEqual([['a'], ['loading', undefined]]);
    await calls[0].resolve('A');
    params.set('b');
    expect(shown()).toEqual(['loading', 'A']);
    render();
    await calls[1].resolve('B');
    expect([inputs(), shown()]).toEqual([
      ['a', 'b'],
      ['success', 'B'],
    ]);
  });

  it('lets the new request win when the old answer comes before any effect has run', async () => {
    const { calls, params, shown } = setUp();
    params.set('b');
    await calls[0].resolve('A');
    expect(shown()).toEqual(['loading', undefined]);
    await calls[1].resolve('B');
    render();
    expect([shown(), calls.length]).toEqual([['success', 'B'], 2]);
  });

  it('compares params by content, and does not track its loader', () => {
    const [page, other] = [signal(11), signal(0)];
    const loader = jest.fn(() => of(`${other()}`));
    setUp({ params: () => ({ tens: [Math.floor(page() / 10)] }), loader });
    for (const next of [12, 20]) {
      page.set(next);
      other.set(next);
      render();
    }
    expect(loader.mock.calls.map((call: unknown[]) => call[0])).toEqual([
      { tens: [1] },
      { tens: [2] },
    ]);
  });

  it('is initial, and requests nothing, while params are undefined', async () => {
    const { calls, params, shown, text, inputs } = setUp();
    await calls[0].resolve('A');
    params.set(undefined);
    expect(shown()).toEqual(['initial', undefined]);
    expect([await text.reload(), shown()]).toEqual([
      { status: 'cancelled' },
      ['initial', undefined],
    ]);
    params.set(null);
    render();
    expect(inputs()).toEqual(['a', null]);
  });

  it('debounces changes, but not its first load or a reload', () => {
    jest.useFakeTimers();
    const { params, text, inputs } = setUp({ debounceMs: 100 });
    for (const next of ['b', 'c']) {
      params.set(next);
      render();
      jest.advanceTimersByTime(60);
    }
    expect(inputs()).toEqual(['a']);
    jest.advanceTimersByTime(40);
    params.set('d');
    void text.reload();
    expect(inputs()).toEqual(['a', 'c', 'd']);
  });

  it('shows params that throw as a failure, keeps its value, and recovers', async () => {
    const broken = signal(false);
    const params = () => {
      if (broken()) throw 'no';
      return 'a';
    };
    const { calls, shown, text } = setUp({ params });
    await calls[0].resolve('A');
    broken.set(true);
    render();
    expect([shown(), text.error(), onError.mock.calls.length]).toEqual([['error', 'A'], 'no', 1]);
    broken.set(false);
    render();
    expect([shown(), calls.length]).toEqual([['loading', 'A'], 2]);
  });

  it('is cancelled by its end, and then loads no more', () => {
    const { calls, params, leave } = setUp();
    leave();
    params.set('b');
    render();
    expect(calls.map(({ abort }) => abort?.aborted)).toEqual([true]);
  });

  it('works with derivedState and waitForStatus', async () => {
    const { params, text } = setUp({ loader: async (id) => `item ${id}` });
    const upper = derivedState(text, (value) => value.toUpperCase());
    await waitForStatus(upper, 'success');
    params.set('b');
    await waitForStatus(upper, 'success');
    expect(upper.value()).toBe('ITEM B');
  });

  it.each<[RegExp, object]>([
    [/NVM0106.*-1 for staleMs.*0 or more/, { staleMs: -1 }],
    [/NVM0106.*params.*a function/, { params: 'a' }],
    [/NVM0106.*loader/, { loader: undefined }],
    [/NVM0106.*retry/, { retry: -1 }],
  ])('refuses a bad option with %s', (error, options) => {
    expect(() => setUp(options)).toThrow(error);
    expect(liveViewModels()).toEqual([]);
  });

  it('needs an injection context', () => {
    expect(() => query({ loader: () => NEVER })).toThrow(/NVM0103.*query/);
  });
});

describe('the first load, under an OnPush parent,', () => {
  let requested: unknown[];
  beforeEach(() => (requested = []));
  const loader = (id: string) => (requested.push(id), of(`item ${id}`));
  class ByArgs {
    readonly item = query({ params: injectArgs<string>(), loader });
  }
  class InLoader {
    readonly item = query({ loader: () => loader(this.id()) });
    readonly id = injectArgs<string>();
  }
  class ByKey {
    readonly item = query({ loader: () => loader(this.id) });
    readonly id = injectKey<string>();
  }
  abstract class HasId {
    abstract readonly id: () => string;
  }
  const id = () => inject(HasId).id();
  type Item = () => AsyncState<string>;
  const fixed = (type: Type<{ item: AsyncState<string> }>): Item => signal(inject(type).item);
  const byRef = (type: Type<{ item: AsyncState<string> }>, options = {}): Item => {
    const ref = injectViewModel(type, options);
    return () => ref().item;
  };

  it.each<[string, Provider[], (id: () => string) => Item]>([
    ['params from args', [provideViewModel(ByArgs, { args: id })], () => fixed(ByArgs)],
    ['a loader that reads args', [provideViewModel(InLoader, { args: id })], () => fixed(InLoader)],
    ['a private ref', [], (args) => byRef(ByArgs, { args })],
    ['a following provider', [provideViewModel(ByKey, { key: id })], () => byRef(ByKey)],
    ['a component', [], (params) => signal(query({ params, loader }))],
  ])(
    'waits for the inputs and comes before the first render, for %s',
    async (_title, providers, create) => {
      const seen = new Set<unknown>();
      @Component({
        selector: 'vm-card',
        imports: [VmState],
        providers: [providers, { provide: HasId, useExisting: Card }],
        changeDetection: OnPush,
        template: '{{ note(item().status()) }} <p *vmState="item(); let text">{{ text }}</p>',
      })
      class Card {
        readonly id = input('unset');
        readonly item = create(this.id);
        note(status: string) {
          seen.add(status);
        }
      }
      @Component({ imports: [Card], changeDetection: OnPush, template: `<vm-card [id]="'a'" />` })
      class Host {}
      expect([await (await mount(Host)).text(), requested, [...seen]]).toEqual([
        'item a',
        ['a'],
        ['success'],
      ]);
    },
  );
});

describe('staleMs', () => {
  const setVisibility = (state: DocumentVisibilityState) => {
    jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
    document.dispatchEvent(new Event('visibilitychange'));
  };
  const hideAndShow = () => ['hidden', 'visible'].forEach((state) => setVisibility(state as never));
  const goOnline = () => window.dispatchEvent(new Event('online'));
  async function loaded(options: object = { staleMs: 1000 }) {
    jest.useFakeTimers();
    const it = setUp(options, { key: 1, aliveForever: true });
    await it.calls[0].resolve('old');
    render();
    return it;
  }

  it.each<[string, (it: Awaited<ReturnType<typeof loaded>>) => unknown]>([
    ['is taken again', (it) => (it.leave(), Object.assign(it, { leave: it.take().leave }))],
    ['is resumed', hideAndShow],
    ['is back online', goOnline],
  ])(
    'reloads an old value quietly when it %s, and starts the clock again',
    async (_title, comeBack) => {
      const it = await loaded();
      jest.advanceTimersByTime(999);
      comeBack(it);
      jest.advanceTimersByTime(60_000);
      expect([it.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
      comeBack(it);
      comeBack(it);
      expect([it.calls.length, it.shown()]).toEqual([2, ['success', 'old']]);
      await it.calls[1].resolve('new');
      comeBack(it);
      expect([it.calls.length, it.shown()]).toEqual([2, ['success', 'new']]);
    },
  );

  it('sends nothing for a further holder, for one that is unheld, or without the option', async () => {
    const [it, plain] = [await loaded(), await loaded({})];
    jest.advanceTimersByTime(60_000);
    it.take().leave();
    it.leave();
    goOnline();
    hideAndShow();
    expect([it.calls.length, plain.calls.length]).toEqual([1, 1]);
  });

  it('keeps status and value when the reload fails, and sets and reports the error', async () => {
    const { calls, shown, text } = await loaded({ staleMs: 0 });
    goOnline();
    await calls[1].reject('no');
    expect([shown(), text.error(), onError.mock.calls.length]).toEqual([
      ['success', 'old'],
      'no',
      1,
    ]);
    goOnline();
    await calls[2].resolve('new');
    expect(text.error()).toBeUndefined();
  });

  it('serves a query in a service too, and its listeners go with the application', () => {
    const removed = jest.spyOn(window, 'removeEventListener');
    const loader = jest.fn(() => of(1));
    query({ loader, staleMs: 0, injector: child() });
    render();
    hideAndShow();
    TestBed.resetTestingModule();
    goOnline();
    expect(loader).toHaveBeenCalledTimes(2);
    expect(removed.mock.calls.map(([type]) => type)).toEqual(
      expect.arrayContaining(['online', 'pagehide']),
    );
  });

  it('reloads a kept instance that a reused route comes back to', async () => {
    let count = 0;
    class ItemVm {
      static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 60_000 });
      readonly id = injectKey<string>();
      readonly item = query({ loader: async () => `${this.id} ${++count}`, staleMs: 0 });
    }
    @Component({
      providers: [provideViewModel(ItemVm, { key: routeParam('id') })],
      changeDetection: OnPush,
      template: '{{ vm().item.value() }}',
    })
    class Page {
      readonly vm = injectViewModel(ItemVm);
    }
    const { visit } = await mountRoutes(
      [{ path: ':id', component: Page }],
      [provideViewModelRouting()],
    );
    expect([await visit('/a'), await visit('/b'), await visit('/a')]).toEqual([
      'a 1',
      'b 2',
      'a 3',
    ]);
  });
});

describe('transferKey', () => {
  it("serves the browser's first load for the same params alone", async () => {
    let side = 'server';
    class Vm {
      readonly item = query({
        params: () => route.id,
        loader: (id) => of(`${side} ${id}`),
        transferKey: 'item',
      });
    }
    const route = { id: 'a' };
    await onServer(() => createViewModel(Vm));
    side = 'browser';
    const values = ['b', 'a'].map((id) => ((route.id = id), createViewModel(Vm).item.value()));
    expect(values).toEqual(['browser b', 'server a']);
  });
});
