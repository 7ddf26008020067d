import { ApplicationRef, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideViewModelConfig } from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';
import { map, startWith, timer } from 'rxjs';
import { listVm, loadedList, setPageVisibility } from '../../test/loaded-list';
import { render } from '../../test/support';

let onError: jest.Mock;
beforeEach(() => {
  jest.useFakeTimers();
  onError = jest.fn();
  TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});
const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

describe('pollMs', () => {
  it('reloads quietly that long after each answer or failure', async () => {
    const { loads, list, shown } = await loadedList({ pollMs: 1000 });
    await pass(999);
    expect(loads).toHaveLength(1);
    await pass(5000);
    expect([loads.length, list.status()]).toEqual([2, 'success']);
    await loads[1].reject('no');
    await pass(999);
    expect([loads.length, shown(), list.error()]).toEqual([2, 'x', 'no']);
    await pass(1);
    await loads[2].resolve(['y']);
    expect([shown(), list.error()]).toEqual(['y', undefined]);
  });

  it('counts from the answer of the server, not from a cached value that comes before it', async () => {
    const loader = jest.fn(() =>
      timer(300).pipe(
        map(() => ['fresh']),
        startWith(['cached']),
      ),
    );
    const { shown } = listVm({ loader, pollMs: 100 });
    await pass(399);
    expect([shown(), loader.mock.calls.length]).toEqual(['fresh', 1]);
    await pass(1);
    expect(loader).toHaveBeenCalledTimes(2);
  });

  it('as a function is not given the value of earlier params', async () => {
    const pollMs = (rows?: string[]) => (rows?.[0] === 'done' ? undefined : 100);
    const it = await loadedList({ pollMs });
    it.list.setData(['done']);
    it.params.set('b');
    render();
    await it.loads[1].reject('no');
    await pass(100);
    expect(it.loads).toHaveLength(3);
  });

  it('as a function stops at undefined, and starts again for another value', async () => {
    const it = await loadedList({ pollMs: ([state]) => (state === 'done' ? undefined : 100) });
    await pass(100);
    await it.answer('done');
    await pass(10_000);
    expect(it.loads).toHaveLength(2);
    it.list.setData(['again']);
    await pass(100);
    expect(it.loads).toHaveLength(3);
  });

  it.each(['paused', 'unheld'])('waits while %s, and polls at once on return', async (absence) => {
    const it = await loadedList({ pollMs: 1000 }, { aliveForever: true });
    if (absence === 'paused') setPageVisibility('hidden');
    else it.leave();
    await pass(60_000);
    expect(it.loads).toHaveLength(1);
    if (absence === 'paused') setPageVisibility('visible');
    else it.take();
    expect(it.loads).toHaveLength(2);
  });

  it('never delays stability, and ends with its view model or at reset()', async () => {
    const [left, reset] = [await loadedList({ pollMs: 1000 }), await loadedList({ pollMs: 1000 })];
    await pass(1000);
    render();
    const stable = jest.fn();
    void TestBed.inject(ApplicationRef).whenStable().then(stable);
    await pass(50);
    expect([stable.mock.calls.length, left.loads.length]).toEqual([1, 2]);
    await Promise.all([left.answer('y'), reset.answer('y')]);
    left.leave();
    reset.list.reset();
    await pass(10_000);
    expect([left.loads.length, reset.loads.length]).toEqual([2, 2]);
  });

  it('does nothing on the server', async () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    const { loads } = await loadedList({ pollMs: 1000 });
    await pass(10_000);
    expect(loads).toHaveLength(1);
  });

  it.each([0, -1, NaN, Infinity, '5', null])('refuses %p', (pollMs) => {
    expect(() => listVm({ pollMs: pollMs as number })).toThrow(/NVM0106.*pollMs/);
    expect(liveViewModels()).toEqual([]);
  });

  it.each([() => JSON.parse('{'), () => 0])(
    'reports a function that fails, and stops (%#)',
    async (pollMs) => {
      const { loads, list } = await loadedList({ pollMs });
      await pass(10_000);
      expect([loads.length, list.value(), onError.mock.calls.length]).toEqual([1, ['x'], 1]);
    },
  );
});
