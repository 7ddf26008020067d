import { computed, PendingTasks } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AsyncState, asyncState, provideViewModelConfig } from 'ngx-view-model';
import { EMPTY, NEVER, of, Subject, throwError } from 'rxjs';

describe('asyncState', () => {
  const cancelled = { status: 'cancelled' };
  const onError = jest.fn();
  let state: AsyncState<unknown, 'grid'>;
  const parts = (): unknown[] => [state.status(), state.value(), state.error()];

  beforeEach(() => {
    onError.mockClear();
    TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
    state = TestBed.runInInjectionContext(() => asyncState<unknown, 'grid'>({ initial: 1 }));
  });
  afterEach(() => jest.useRealTimers());

  it('keeps its value until it is emptied or reset', () => {
    state.setError('no');
    expect(parts()).toEqual(['error', 1, 'no']);
    state.setLoading();
    expect([...parts(), state.isLoading()]).toEqual(['loading', 1, undefined, true]);
    state.setStatus('grid');
    expect(state.asReadonly().status()).toBe('grid');
    state.setEmpty();
    expect([state.status(), state.hasValue()]).toEqual(['empty', false]);
    state.reset();
    expect(parts()).toEqual(['initial', 1, undefined]);
  });

  it.each([
    [null, 'empty'],
    [undefined, 'empty'],
    [[], 'empty'],
    [0, 'success'],
    [false, 'success'],
    ['', 'success'],
  ])('takes %p as %s', (value, status) => {
    state.setData(value);
    expect(state.status()).toBe(status);
  });

  it('takes isEmpty, and needs no injector', () => {
    const text = asyncState<string>({ isEmpty: (value) => !value });
    text.setData('');
    expect(text.status()).toBe('empty');
  });

  it('loads and reloads a promise', async () => {
    expect(await state.reload()).toEqual(cancelled);
    let count = 1;
    const result = state.load(() => Promise.resolve(++count));
    expect(state.status()).toBe('loading');
    expect(await result).toEqual({ status: 'success', value: 2 });
    await state.reload();
    expect(parts()).toEqual(['success', 3, undefined]);
  });

  it('takes each emission as data, and none as empty', async () => {
    expect(await state.load(() => of(2, 3))).toEqual({ status: 'success', value: 2 });
    void state.load(() => NEVER, { showLoading: false });
    expect(parts()).toEqual(['success', 3, undefined]);
    await state.load(() => EMPTY);
    expect(state.status()).toBe('empty');
  });

  const error = new Error('no');
  it.each([
    () => Promise.reject(error),
    () => throwError(() => error),
    () => {
      throw error;
    },
  ])('reports failure %# without rejecting', async (loader) => {
    expect(await state.load(loader)).toEqual({ status: 'error', error });
    expect(parts()).toEqual(['error', 1, error]);
    expect(onError.mock.calls).toEqual([[error, { kind: 'load' }]]);
  });

  it.each<[string, () => unknown]>([
    [
      'a reset',
      () => {
        state.reset();
      },
    ],
    [
      'a setter',
      () => {
        state.setLoading();
      },
    ],
    ['a debounced load', () => state.load(() => NEVER, { debounceMs: 50 })],
    ['disposal', () => TestBed.resetTestingModule()],
  ])('aborts, and drops the late result, after %s', async (_, interrupt) => {
    const aborted = jest.fn();
    const result = state.load((abort) => {
      abort.onabort = aborted;
      return Promise.resolve('late');
    });
    interrupt();
    expect(await result).toEqual(cancelled);
    expect(aborted).toHaveBeenCalledTimes(1);
    expect(state.value()).toBe(1);
  });

  it('unsubscribes and ignores writes after disposal', async () => {
    const source = new Subject();
    void state.load(() => source);
    TestBed.resetTestingModule();
    state.setData(2);
    expect(await state.load(() => of(3))).toEqual(cancelled);
    expect([source.observed, state.value()]).toEqual([false, 1]);
  });

  function failingOnTheClock() {
    jest.useFakeTimers({ now: 0 });
    const times: number[] = [];
    const loader = (): never => {
      times.push(Date.now());
      throw error;
    };
    return { times, loader };
  }

  it('debounces, then retries with backoff', () => {
    const { times, loader } = failingOnTheClock();
    void state.load(loader, { debounceMs: 50 });
    void state.load(loader, { debounceMs: 50, retry: 2 });
    jest.advanceTimersByTime(60_000);
    expect(times).toEqual([50, 250, 650]);
    expect(onError).toHaveBeenCalledTimes(1);
  });

  it('waits out a debounce that is longer than one timer can be', () => {
    const { times, loader } = failingOnTheClock();
    void state.load(loader, { debounceMs: 2 ** 32 });
    jest.advanceTimersByTime(2 ** 32 - 1);
    expect(times).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(times).toEqual([2 ** 32]);
  });

  it('waits ten seconds at most between attempts', () => {
    const { times, loader } = failingOnTheClock();
    void state.load(loader, { retry: 8 });
    jest.advanceTimersByTime(600_000);
    const waits = times.slice(1).map((time, index) => time - times[index]);
    expect(waits).toEqual([200, 400, 800, 1600, 3200, 6400, 10_000, 10_000]);
  });

  it('gives the same signals each time, also when first asked inside a computed', () => {
    const status = computed(() => state.status)();
    state.setData(2);
    expect([status(), status === state.status]).toEqual(['success', true]);
    expect(state.asReadonly().status).toBe(status);
  });

  it('holds a pending task until the first result or cancellation', () => {
    const done = jest.fn();
    jest.spyOn(TestBed.inject(PendingTasks), 'add').mockReturnValue(done);
    const source = new Subject();
    void state.load(() => source);
    expect(done).not.toHaveBeenCalled();
    source.next(2);
    expect(done).toHaveBeenCalledTimes(1);
    void state.load(() => NEVER);
    state.reset();
    expect(done).toHaveBeenCalledTimes(2);
  });

  it.each([{ retry: -1 }, { debounceMs: NaN }])('refuses %p', (options) => {
    expect(() => state.load(() => NEVER, options)).toThrow(/NVM\d+/);
  });
});
