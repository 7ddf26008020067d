import { afterNextRender, Injectable, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { asyncState, AsyncViewModel, StateViewModel, ViewModel } from 'ngx-view-model';
import { createViewModel, provideViewModelOverride, waitForStatus } from 'ngx-view-model/testing';

class Counter extends StateViewModel<{ count: number; name: string }> {
  readonly count = this.select((state) => state.count);
  constructor() {
    super({ count: 0, name: 'a' }, { equal: (a, b) => a.count === b.count });
  }
  add(by: number) {
    this.patchState(({ count }) => ({ count: count + by }));
  }
  replace(next: Parameters<Counter['setState']>[0]) {
    this.setState(next);
  }
}
const render = () =>
  TestBed.inject(NgZone).run(() => {
    // With nothing to do, a tick is no render.
    TestBed.runInInjectionContext(() => afterNextRender(() => undefined));
    TestBed.tick();
  });
afterEach(() => jest.useRealTimers());

describe('base classes', () => {
  it('work with new, and drop an equal state', () => {
    const vm = new Counter();
    vm.add(2);
    const state = vm.state();
    vm.add(0);
    expect([vm.count(), state.name, vm.state() === state]).toEqual([2, 'a', true]);
  });

  it('replace the state with a value or an updater', () => {
    const vm = new Counter();
    vm.replace({ count: 1, name: 'b' });
    vm.replace(({ count, name }) => ({ count: count + 1, name: `${name}c` }));
    expect(vm.state()).toEqual({ count: 2, name: 'bc' });
  });

  it('ignore writes after disposal, and run a late cleanup at once', () => {
    const vm = createViewModel(Counter);
    TestBed.resetTestingModule();
    const cleanup = jest.fn();
    vm.add(1);
    vm.replace({ count: 1, name: 'b' });
    vm.addCleanup(cleanup);
    expect([vm.count(), cleanup.mock.calls.length]).toEqual([0, 1]);
  });

  it('run their hooks when listed bare in providers', () => {
    const log: string[] = [];
    @Injectable()
    class Bare extends ViewModel {
      onInit() {
        log.push('init');
      }
      onFirstRender() {
        log.push('first');
      }
      onRender() {
        log.push('render');
      }
      onDispose() {
        log.push('dispose');
      }
    }
    TestBed.configureTestingModule({ providers: [Bare] }).inject(Bare);
    render();
    render();
    TestBed.resetTestingModule();
    expect(log.join()).toMatch(/^init,first(,render){2,},dispose$/);
  });

  it('make the view model itself an async state', async () => {
    class Users extends AsyncViewModel<string[], string> {
      onInit() {
        void this.load(async () => [this.args()]);
      }
    }
    const vm = createViewModel(Users, { args: 'ann' });
    expect(vm.isLoading()).toBe(true);
    await waitForStatus(vm, 'success');
    expect(vm.value()).toEqual(['ann']);
  });
});

describe('test helpers', () => {
  it('override keyed instances', () => {
    const override = provideViewModelOverride(Counter, (key) => ({ disposed: key === 'a' }));
    TestBed.configureTestingModule({ providers: [override] });
    expect(createViewModel(Counter, { key: 'a' })).toEqual({ disposed: true });
  });

  it('wait under fake timers, and fail with the last status', async () => {
    jest.useFakeTimers();
    const state = asyncState<number>();
    void state.load(async () => 1);
    await waitForStatus(state, 'success');
    const outcome = waitForStatus(state, 'error', { timeoutMs: 60_000 }).catch(String);
    await jest.advanceTimersByTimeAsync(60_000);
    expect(await outcome).toMatch(/NVM0501.*it is 'success'/);
  });
});
