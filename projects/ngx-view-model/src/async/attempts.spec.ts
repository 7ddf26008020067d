import { asyncState, derivedState, provideViewModelConfig } from 'ngx-view-model';
import { concat, defer, EMPTY, NEVER, of, retry, throwError } from 'rxjs';
import { child } from '../../test/support';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('retry', () => {
  it('counts failures in a row, as resetOnSuccess does in RxJS', () => {
    const flaky = () => {
      let round = 0;
      return defer(() =>
        concat(
          ++round <= 3 ? of(round) : EMPTY,
          throwError(() => 'lost'),
        ),
      );
    };
    const control: unknown[] = [];
    flaky()
      .pipe(retry({ count: 1, resetOnSuccess: true }))
      .subscribe({ next: (value) => control.push(value), error: (error) => control.push(error) });

    const state = asyncState<number>();
    const source = flaky();
    void state.load(() => source, { retry: 1 });
    const seen = [0, 200, 200, 200].map(
      (ms) => (jest.advanceTimersByTime(ms), state.error() ?? state.value()),
    );
    expect([seen, control]).toEqual(Array(2).fill([1, 2, 3, 'lost']));
  });

  it('applies only to the failures that retryIf accepts', () => {
    const statuses = [503, 503, 404, 503];
    const state = asyncState();
    void state.load(() => throwError(() => statuses.shift()), {
      retry: 5,
      retryIf: (status) => status === 503,
    });
    jest.advanceTimersByTime(60_000);
    expect([state.error(), statuses]).toEqual([404, [503]]);
  });

  it('reports a retryIf that throws, and shows the failure', async () => {
    const onError = jest.fn();
    const state = asyncState({ injector: child(provideViewModelConfig({ onError })) });
    const retryIf = () => {
      throw 'mistake';
    };
    expect(await state.load(() => throwError(() => 'no'), { retry: 1, retryIf })).toEqual({
      status: 'error',
      error: 'no',
    });
    expect(onError.mock.calls.map(([error]) => error)).toEqual(['mistake', 'no']);
    expect(() => state.load(() => NEVER, { retryIf: true as never })).toThrow(/NVM0106.*retryIf/);
  });

  it('lets what was derived from a failed load recover', async () => {
    const state = asyncState<number>();
    const doubled = derivedState(state, (value) => value * 2);
    await state.load(jest.fn().mockRejectedValueOnce('no').mockResolvedValue(2));
    expect(doubled.error()).toBe('no');
    await state.reload();
    expect([doubled.status(), doubled.value(), doubled.error()]).toEqual(['success', 4, undefined]);
  });
});

it('runs out of retries if each attempt starts with a cached value that is built anew', () => {
  class Todo {
    readonly id = 1;
  }
  const loader = jest.fn(() =>
    concat(
      of([new Todo()]),
      throwError(() => 'lost'),
    ),
  );
  const state = asyncState();
  void state.load(loader, { retry: 2 });
  jest.advanceTimersByTime(60_000);
  expect([state.error(), loader.mock.calls.length]).toEqual(['lost', 3]);
});
