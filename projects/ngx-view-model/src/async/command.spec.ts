import { TestBed } from '@angular/core/testing';
import { command } from 'ngx-view-model';
import { NEVER, of, Subject } from 'rxjs';

describe('command', () => {
  it.each([
    [undefined, [1], ['success', 'cancelled'], 1],
    ['switch', [1, 2], ['cancelled', 'success'], 2],
    ['concat', [1], ['success', 'success'], 2],
    ['merge', [1, 2], ['success', 'success'], 2],
  ] as const)(
    'handles two calls with concurrency %s',
    async (concurrency, atOnce, statuses, value) => {
      const started: number[] = [];
      const save = command(
        (id: number) => {
          started.push(id);
          return Promise.resolve(id);
        },
        { concurrency },
      );
      const results = Promise.all([save(1), save(2)]);
      expect([started, save.isRunning()]).toEqual([atOnce, true]);
      expect((await results).map(({ status }) => status)).toEqual(statuses);
      expect([save.status(), save.value(), save.isRunning()]).toEqual(['success', value, false]);
    },
  );

  it('resolves with an error, which the next call clears', async () => {
    const error = new Error('no');
    const save = command((fail: boolean) => {
      if (fail) throw error;
    });
    expect(await save(true)).toEqual({ status: 'error', error });
    expect(save.error()).toBe(error);
    await save(false);
    expect([save.status(), save.error()]).toEqual(['success', undefined]);
  });

  it('takes the last value of an Observable', async () => {
    expect(await command(() => of(1, 2))()).toEqual({ status: 'success', value: 2 });
  });

  it.each(['cancel', 'disposal'])('drops running and queued calls on %s', async (how) => {
    const signals: AbortSignal[] = [];
    const save = TestBed.runInInjectionContext(() =>
      command(
        (_: number, abort) => {
          signals.push(abort);
          return NEVER;
        },
        { concurrency: 'concat' },
      ),
    );
    const results = Promise.all([save(1), save(2)]);
    if (how === 'cancel') save.cancel();
    else TestBed.resetTestingModule();
    expect(await results).toEqual([{ status: 'cancelled' }, { status: 'cancelled' }]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
    expect(save.isRunning()).toBe(false);
  });

  it('works off a long synchronous queue', () => {
    const gate = new Subject<number>();
    const save = command((id: number) => (id ? of(id) : gate), { concurrency: 'concat' });
    for (let id = 0; id <= 10_000; id++) void save(id);
    gate.complete();
    expect([save.status(), save.value()]).toEqual(['success', 10_000]);
  });

  it('refuses an unknown concurrency', () => {
    expect(() => command(() => 1, { concurrency: 'all' as never })).toThrow(/NVM\d+/);
  });
});
