import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  inject,
  type OnDestroy,
  type Provider,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import fc from 'fast-check';
import {
  asyncState,
  command,
  type CommandOptions,
  createViewModelHolder,
  injectViewModel,
  listen,
  provideViewModelConfig,
  type Result,
  ViewModel,
  type ViewModelOptions,
} from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';
import { NEVER } from 'rxjs';
import { manual } from '../../test/manual-work';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';
import { child, collectWarnings, flush, liveKeys, mountRoutes, render } from '../../test/support';

const warnings = collectWarnings();
let handled: unknown[];
beforeEach(() => {
  handled = [];
  const useValue = { handleError: (error: unknown) => handled.push(error) };
  TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue }] });
});

function setUp(
  options: CommandOptions,
  sharing: ViewModelOptions = {},
  providers: Provider[] = [],
) {
  const { calls, work } = manual<number, number>();
  class EditorVm extends ViewModel {
    readonly save = command(work, options);
    onDispose?: () => void;
  }
  const injector = child(providers);
  const vm = createViewModelHolder({ injector }).get(
    EditorVm,
    sharing as ViewModelOptions<EditorVm>,
  );
  return { calls, vm, leave: () => (injector.destroy(), render()) };
}

describe("whenDisposed: 'cancel'", () => {
  it.each<[CommandOptions, number]>([
    [{ concurrency: 'merge' }, 1],
    [{ whenDisposed: 'cancel' }, 0],
    [{ concurrency: 'switch' }, 0],
  ])('with %j cancels, and warns %i times', async (options, count) => {
    const { calls, vm, leave } = setUp(options);
    const results = [vm.save(1), vm.save(2)];
    leave();
    expect([await results[0], calls[0].abort?.aborted]).toEqual([{ status: 'cancelled' }, true]);
    expect(warnings).toEqual(
      Array(count).fill(expect.stringMatching(/NVM0303.*EditorVm.*whenDisposed: 'finish'/)),
    );
  });

  it('refuses any other value', () => {
    expect(() => command(() => 1, { whenDisposed: 'wait' as never })).toThrow(
      /NVM0106.*wait for whenDisposed.*'cancel' or 'finish'/,
    );
  });
});

describe("whenDisposed: 'finish'", () => {
  const finish = { whenDisposed: 'finish', concurrency: 'concat' } as const;

  it('runs the running call, the queued one and one from onDispose, but no later one', async () => {
    const { calls, vm, leave } = setUp(finish);
    const results = [vm.save(0), vm.save(1)];
    vm.onDispose = () => void results.push(vm.save(2));
    leave();
    expect([vm.disposed, await vm.save(3)]).toEqual([true, { status: 'cancelled' }]);
    for (const index of [0, 1, 2]) await calls[index].resolve(index);
    expect(await Promise.all(results)).toEqual(
      [0, 1, 2].map((value) => ({ status: 'success', value })),
    );
    expect(calls.map(({ abort }) => abort?.aborted)).toEqual([false, false, false]);
  });

  it('holds a shared instance until then, also when its key changes', async () => {
    const { calls, work } = manual<void, void>();
    class ItemVm {
      readonly save = command(work, finish);
    }
    const key = signal('a');
    const ref = injectViewModel(ItemVm, { key, injector: child() });
    void ref().save();
    key.set('b');
    ref();
    render();
    expect(liveKeys()).toEqual(['a', 'b']);
    await calls[0].resolve();
    render();
    expect(liveKeys()).toEqual(['b']);
  });

  it.each([{}, { key: 1 }])(
    'sends a failure that no view can show to the ErrorHandler, for %j',
    async (sharing) => {
      const { calls, vm, leave } = setUp(finish, sharing);
      void [vm.save(0), vm.save(1)];
      await calls[0].reject('seen');
      leave();
      await calls[1].reject('unseen');
      expect(handled).toEqual(['unseen']);
    },
  );

  it('sends it to the onError of an injector that has gone', async () => {
    const onError = jest.fn();
    const { calls, vm, leave } = setUp(finish, {}, provideViewModelConfig({ onError }));
    void vm.save(0);
    leave();
    await calls[0].reject('no');
    expect([onError.mock.calls, handled]).toEqual([[['no', { kind: 'load', viewModel: vm }]], []]);
  });

  it('lets a page save and then navigate, and save from ngOnDestroy', async () => {
    const results: Promise<unknown>[] = [];
    @Component({ changeDetection: ChangeDetectionStrategy.OnPush, template: '' })
    class Page implements OnDestroy {
      readonly router = inject(Router);
      readonly save = command(
        async () => (await flush(), this.router.navigateByUrl('/away')),
        finish,
      );
      readonly draft = command(async () => 'draft', finish);
      readonly started = results.push(this.save());
      ngOnDestroy() {
        results.push(this.draft());
      }
    }
    const { visit } = await mountRoutes([
      { path: 'edit', component: Page },
      { path: 'away', children: [] },
    ]);
    await visit('/edit');
    expect(await Promise.all(results)).toEqual(
      [true, 'draft'].map((value) => ({ status: 'success', value })),
    );
  });

  it("is cancelled by the application's end", async () => {
    const { calls, vm, leave } = setUp(finish);
    const results = Promise.all([vm.save(0), vm.save(1)]);
    leave();
    TestBed.resetTestingModule();
    expect(await results).toEqual([{ status: 'cancelled' }, { status: 'cancelled' }]);
    expect(calls.map(({ abort }) => abort?.aborted)).toEqual([true]);
  });
});

describe('a failure', () => {
  it.each(['merge', 'concat'] as const)(
    "stays through a neighbour's success under %s",
    async (concurrency) => {
      const { calls, vm } = setUp({ concurrency });
      void [vm.save(0), vm.save(1)];
      await calls[0].reject('no');
      await calls[1].resolve(1);
      expect([vm.save.status(), vm.save.error(), vm.save.value()]).toEqual(['error', 'no', 1]);
      void vm.save(2);
      expect(vm.save.error()).toBeUndefined();
    },
  );

  it('goes with reset(), which cancels too', async () => {
    const { calls, vm } = setUp({ concurrency: 'merge' });
    const results = [vm.save(0), vm.save(1), vm.save(2)];
    await calls[0].resolve(0);
    await calls[1].reject('no');
    vm.save.reset();
    expect([vm.save.status(), vm.save.error(), vm.save.value(), await results[2]]).toEqual([
      'initial',
      undefined,
      undefined,
      { status: 'cancelled' },
    ]);
  });

  it('is a warning if it looks like a mistake and there is no onError', async () => {
    const { calls, vm } = setUp({ concurrency: 'merge' });
    void [vm.save(0), vm.save(1)];
    await calls[0].reject(new Error('The server is down'));
    await calls[1].reject(new TypeError('user is undefined'));
    await asyncState().load(() => Promise.reject(new ReferenceError('x')));
    await command(async () => (await flush(), listen(NEVER, String)))();
    const injector = child(provideViewModelConfig({ onError: jest.fn() }));
    await asyncState({ injector }).load(() => Promise.reject(new TypeError('handled')));
    expect(warnings).toEqual([
      expect.stringMatching(/NVM0304.*EditorVm.*user is undefined/),
      expect.stringMatching(/NVM0304.*ReferenceError/),
      expect.stringMatching(/NVM0304.*NVM0103/),
    ]);
  });
});

it(
  'settles each call once, hides no failure and leaves nothing alive, wherever the owner ends',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('exhaust', 'switch', 'concat', 'merge'),
        fc.constantFrom('cancel', 'finish'),
        fc.constantFrom({}, { key: 1 }),
        steps('call', 'call', 'call', 'answer', 'answer', 'answer', 'reset', 'leave'),
        async (concurrency, whenDisposed, sharing, list) => {
          const { calls, vm, leave } = setUp({ concurrency, whenDisposed }, sharing);
          const settled: Result<number>[][] = [];
          const expected: Result<number>[] = [];
          const unseen: unknown[] = ((handled.length = 0), []);
          let open: number[] = [];
          let failure: unknown;
          let hasLeft = false;
          const answer = async (id: number | undefined, ok: boolean) => {
            const call = calls.find(({ input }) => input === id);
            if (id === undefined || !call) return;
            await (ok ? call.resolve(id) : call.reject(id));
            if (!open.includes(id)) return;
            open = open.filter((other) => other !== id);
            expected[id] = ok ? { status: 'success', value: id } : { status: 'error', error: id };
            if (!ok) failure = id;
            if (!ok && hasLeft) unseen.push(id);
          };

          for (const [kind, back, flip] of [...list, ['leave', 0, 0] as const]) {
            if (kind === 'call' && !hasLeft) {
              const id = settled.push([]) - 1;
              expected.push({ status: 'cancelled' });
              if (concurrency === 'switch') open = [];
              if (concurrency !== 'exhaust' || !open.length)
                [open, failure] = [[...open, id], undefined];
              void vm.save(id).then((result) => settled[id].push(result));
            } else if (kind === 'answer') {
              await answer(calls.at(-1 - back)?.input, !!flip);
            } else if (kind === 'reset') {
              vm.save.reset();
              [open, failure] = [[], undefined];
            } else if (kind === 'leave' && !hasLeft) {
              leave();
              hasLeft = true;
              if (whenDisposed === 'cancel') open = [];
            }
            expect([vm.save.isRunning(), vm.save.error()]).toEqual([!!open.length, failure]);
          }
          for (const id of open) await answer(id, id % 2 === 0);
          await flush();
          render();
          expect(settled).toEqual(expected.map((result) => [result]));
          expect([handled, liveViewModels()]).toEqual([unseen, []]);
          await TestBed.inject(ApplicationRef).whenStable();
        },
      ),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);
