import fc from 'fast-check';
import { asyncState, command, type Result } from 'ngx-view-model';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';
import { flush } from '../../test/support';

/** Work that ignores its abort signal, and settles when the test says so. */
function manualWork() {
  const started = new Map<number, (ok: boolean) => void>();
  const work = (id: number) =>
    new Promise<number>((resolve, reject) => started.set(id, (ok) => (ok ? resolve : reject)(id)));
  return { started, work };
}
const outcome = (id: number, ok: boolean): Result<number> =>
  ok ? { status: 'success', value: id } : { status: 'error', error: id };

it(
  'lets only the latest load through, in any order of completion',
  () =>
    fc.assert(
      fc.asyncProperty(steps('load', 'settle', 'settle', 'reset'), async (list) => {
        const { started, work } = manualWork();
        const state = asyncState<number>();
        const results: Promise<Result<number>>[] = [];
        const expected: Result<number>[] = [];
        let model: { status: string; value?: number } = { status: 'initial' };
        for (const [kind, back, flip] of [...list, ['reset', 0, 0] as const]) {
          const id = results.length - 1 - back;
          if (kind === 'load') {
            results.push(state.load(() => work(results.length)));
            expected.push({ status: 'cancelled' });
            model.status = 'loading';
          } else if (kind === 'reset') {
            state.reset();
            model = { status: 'initial' };
          } else {
            started.get(id)?.(!!flip);
            if (!back && model.status === 'loading')
              model = { ...model, ...(expected[id] = outcome(id, !!flip)) };
          }
          await flush();
          expect([state.status(), state.value()]).toEqual([model.status, model.value]);
        }
        expect(await Promise.all(results)).toEqual(expected);
      }),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);

it(
  'runs commands by their concurrency, in any order of completion',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('exhaust', 'switch', 'concat', 'merge'),
        steps('call', 'call', 'settle', 'settle', 'cancel'),
        async (concurrency, list) => {
          const { started, work } = manualWork();
          const run = command(work, { concurrency });
          const results: Promise<Result<number>>[] = [];
          const expected: Result<number>[] = [];
          const begun = new Set<number>();
          let open: number[] = [];
          for (const [kind, back, flip] of [...list, ['cancel', 0, 0] as const]) {
            if (kind === 'call') {
              if (concurrency === 'switch') open = [];
              if (concurrency !== 'exhaust' || !open.length) open.push(results.length);
              results.push(run(results.length));
              expected.push({ status: 'cancelled' });
            } else if (kind === 'cancel') {
              run.cancel();
              open = [];
            } else {
              const id = [...begun][begun.size - 1 - back];
              started.get(id)?.(!!flip);
              if (open.includes(id)) expected[id] = outcome(id, !!flip);
              open = open.filter((other) => other !== id);
            }
            for (const id of concurrency === 'concat' ? open.slice(0, 1) : open) begun.add(id);
            await flush();
            expect([run.isRunning(), [...started.keys()]]).toEqual([!!open.length, [...begun]]);
          }
          expect(await Promise.all(results)).toEqual(expected);
        },
      ),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);
