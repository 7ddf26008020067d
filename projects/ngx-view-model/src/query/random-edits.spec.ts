import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { createViewModelHolder, optimistic, query, ViewModelRegistry } from 'ngx-view-model';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';
import { child, flush, render } from '../../test/support';

/** A list for each name. A request takes effect at one step, and its answer arrives at another. */
class Server {
  readonly lists: Record<string, string[]> = { a: ['a'], b: ['b'] };
  readonly open: (() => void)[] = [];

  send<T>(handle: () => T, fails = false): Promise<T> {
    return new Promise((resolve, reject) => {
      this.open.push(() => {
        const answer = fails ? undefined : handle();
        this.open.push(() => (fails ? reject('refused') : resolve(answer as T)));
      });
    });
  }

  async advance(index: number) {
    this.open.splice(index % this.open.length, 1)[0]?.();
    await flush();
  }
}

it(
  "ends on the server's value, and never shows a change twice or on other params",
  () =>
    fc.assert(
      fc.asyncProperty(
        steps(
          'advance',
          'advance',
          'advance',
          'advance',
          'write',
          'write',
          'params',
          'reload',
          'invalidate',
          'render',
          'overtake',
          'overtake',
          'overtake',
        ),
        async (list) => {
          const [server, name, injector] = [new Server(), signal('a'), child()];
          class Vm {
            readonly list = query({
              params: name,
              loader: (it) => server.send(() => [...server.lists[it]]),
            });
          }
          const state = createViewModelHolder({ injector }).get(Vm).list;
          const awaited: Promise<unknown>[] = [];
          /** Those that were on screen and have not failed: they must stay while the params do. */
          let promised: string[] = [];
          const check = () => {
            const [first, ...changes] = state.value() ?? [];
            expect(changes.filter((item) => item[0] !== first)).toEqual([]);
            expect([...new Set(changes)]).toEqual(changes);
            expect(changes).toEqual(expect.arrayContaining(promised));
            if (state.status() === 'success') expect(first).toBe(name());
          };

          for (const [kind, index, flip] of list) {
            if (kind === 'advance') await server.advance(index + flip * 3);
            // The latest request overtakes all others, in both directions.
            if (kind === 'overtake')
              for (let way = 0; way < 2; way++) await server.advance(server.open.length - 1);
            if (kind === 'render') render();
            if (kind === 'reload') awaited.push(state.reload());
            if (kind === 'invalidate')
              awaited.push(TestBed.inject(ViewModelRegistry).invalidate(Vm));
            if (kind === 'params') {
              name.set(name() === 'a' ? 'b' : 'a');
              promised = [];
            }
            if (kind === 'write') {
              const [target, item] = [server.lists[name()], `${name()}${awaited.length}`];
              const write = () => server.send(() => target.push(item), !flip);
              awaited.push(optimistic(state, (all) => [...all, item], write).catch(String));
              if (flip && state.status() === 'success' && state.value()?.includes(item))
                promised.push(item);
            }
            check();
          }
          render();
          while (server.open.length) {
            await server.advance(0);
            check();
          }
          await Promise.all(awaited);
          // Two writes can reach the server in one order, and be answered in the other.
          expect([state.status(), [...state.value()!].sort()]).toEqual([
            'success',
            [...server.lists[name()]].sort(),
          ]);
          injector.destroy();
        },
      ),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);
