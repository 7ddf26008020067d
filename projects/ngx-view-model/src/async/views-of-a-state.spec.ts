import { ChangeDetectionStrategy, Component, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  derivedState,
  injectKey,
  injectViewModel,
  provideViewModelConfig,
  query,
  toResource,
  VmState,
} from 'ngx-view-model';
import { NEVER, of, throwError } from 'rxjs';
import { listVm, loadedList } from '../../test/loaded-list';
import { manual } from '../../test/manual-work';
import { child, flush, render } from '../../test/support';

afterEach(() => jest.useRealTimers());

describe('derivedState', () => {
  it('has the error of a quiet reload that failed, and keeps its value', async () => {
    const { list, loads, invalidate } = await loadedList();
    const count = derivedState(list, (rows) => rows.length);
    void invalidate();
    await loads[1].reject('no');
    expect([count.status(), count.value(), count.error()]).toEqual(['success', 1, 'no']);
  });

  it('follows a ref through a function, alone or in a record', () => {
    class OrdersVm {
      readonly id = injectKey<string>();
      readonly list = query({ loader: () => of([this.id]) });
    }
    const key = signal<string | null>(null);
    const orders = injectViewModel(OrdersVm, { key, optional: true, injector: child() });
    const alone = derivedState(() => orders()?.list, String);
    const named = derivedState({ list: () => orders()?.list }, ({ list }) => `${list}!`);
    const seen = [null, 'a', 'b'].map(
      (id) => (key.set(id), [alone.value() ?? alone.status(), named.value()]),
    );
    expect(seen).toEqual([
      ['initial', undefined],
      ['a', 'a!'],
      ['b', 'b!'],
    ]);
  });

  it('shows a function that throws or gives no source as a failure', () => {
    const onError = jest.fn();
    TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
    const errors = [() => JSON.parse('{'), () => 7 as never].map((source) =>
      String(TestBed.runInInjectionContext(() => derivedState(source, String)).error()),
    );
    expect(errors).toEqual([
      expect.stringContaining('SyntaxError'),
      expect.stringContaining('NVM0401'),
    ]);
    expect(onError).toHaveBeenCalledTimes(2);
  });
});

describe('toResource', () => {
  it("is 'loading' for new params, and reloads, as Angular's own", async () => {
    const { list, params, answer } = await loadedList();
    const theirs = manual<unknown, string[]>();
    const control = resource({ params, loader: theirs.work, injector: child() });
    const views = [toResource(list), toResource(derivedState(list, (rows) => rows))];
    const answerBoth = () => Promise.all([answer('y'), theirs.calls.at(-1)!.resolve(['y'])]);
    render();
    await theirs.calls[0].resolve(['x']);
    for (const step of [
      () => params.set('b'),
      render,
      () => expect([views[0].reload(), control.reload()]).toEqual([false, false]),
      answerBoth,
      () => expect([views[0].reload(), control.reload()]).toEqual([true, true]),
    ]) {
      await step();
      for (const view of views) {
        expect([view.status(), view.value()]).toEqual([control.status(), control.value()]);
      }
    }
  });
});

it("*vmState's fetching is true during any load", async () => {
  const { list, invalidate, answer } = await loadedList();
  @Component({
    imports: [VmState],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `@for (source of sources; track source) {
      <p *vmState="source; let fetching = fetching; let loading = loading">
        {{ +fetching }}{{ +loading }}
      </p>
    }`,
  })
  class Page {
    readonly sources = [list, list.asReadonly(), derivedState(list, (rows) => rows)];
  }
  const { nativeElement } = TestBed.createComponent(Page);
  const seen = [];
  for (const step of [
    flush,
    () => void invalidate(),
    () => answer('x'),
    () => void list.reload(),
  ]) {
    await step();
    render();
    seen.push([...new Set(nativeElement.textContent.trim().split(/\s+/))].join());
  }
  expect(seen).toEqual(['00', '10', '00', '11']);
});

describe('defaults', () => {
  it("apply to each query, and a call's own options win one by one", async () => {
    jest.useFakeTimers();
    const outer = provideViewModelConfig({ defaults: { query: { retry: 2 } } });
    const inner = provideViewModelConfig({ defaults: { query: { retryIf: (it) => it === 503 } } });
    const injector = child(inner, child(outer));
    const loaders = [[503], [404], [503, { retry: 0 }], [404, { retryIf: () => true }]].map(
      ([error, own]) => {
        const loader = jest.fn(() => throwError(() => error));
        query({ loader, injector, ...(own as object) });
        return loader;
      },
    );
    render();
    await jest.advanceTimersByTimeAsync(10_000);
    expect(loaders.map(({ mock }) => mock.calls.length)).toEqual([3, 1, 1, 3]);
  });

  it('give staleMs and whenDisposed', async () => {
    const defaults = { query: { staleMs: 0 }, command: { whenDisposed: 'finish' } } as const;
    TestBed.configureTestingModule({ providers: [provideViewModelConfig({ defaults })] });
    const { loads, answer } = listVm();
    await answer('x');
    window.dispatchEvent(new Event('online'));
    const injector = child();
    const calls = [undefined, 'cancel' as const].map((whenDisposed) =>
      command(() => NEVER, { whenDisposed, injector }),
    );
    for (const call of calls) void call();
    injector.destroy();
    expect([loads.length, ...calls.map((call) => call.isRunning())]).toEqual([2, true, false]);
  });

  it.each<[string, unknown]>([
    ['defaults.query.retry', { query: { retry: '3' } }],
    ['defaults.query.staleMs', { query: { staleMs: -1 } }],
    ['defaults.query.retryIf', { query: { retryIf: true } }],
    ['defaults.command.whenDisposed', { command: { whenDisposed: 'wait' } }],
    ['defaults.query', { query: 3 }],
  ])('refuse a bad %s', (name, defaults) => {
    expect(() => provideViewModelConfig({ defaults: defaults as never })).toThrow(
      new RegExp(`NVM0106.*for ${name}\\. `),
    );
  });
});
