import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  createViewModelHolder,
  pagedQuery,
  query,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { EMPTY, type Observable, of, throwError } from 'rxjs';
import { anyEntityPlan, EntityVisit } from '../../test/entity-visit';
import { PROPERTY_TIMEOUT_MS, runs } from '../../test/sequences';
import { child, collectWarnings } from '../../test/support';
import { REFUSED } from '../../test/todo-server';
import { anyPlan, Visit } from '../../test/todo-visit';
import { VirtualClock } from '../../test/virtual-clock';

// The server sometimes gives no page, which `loadMore` warns of.
collectWarnings();

let clock: VirtualClock;
let restoreClock: () => void;
let surprises: unknown[];

beforeEach(() => {
  clock = new VirtualClock();
  restoreClock = clock.install();
  surprises = [];
  const handleError = (error: unknown) => error === REFUSED || surprises.push(error);
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError } }],
  });
});
afterEach(() => restoreClock());

it.each(['query', 'offsets', 'stable cursors'] as const)(
  "ends every visit on the server's rows: %s",
  (kind) =>
    fc.assert(
      fc.asyncProperty(anyPlan, async (plan) => {
        surprises.length = 0;
        await new Visit(kind, plan, clock).run();
        if (surprises.length) throw surprises[0];
      }),
      { ...runs, includeErrorInReport: true },
    ),
  PROPERTY_TIMEOUT_MS,
);

it(
  "ends every visit on the server's rows: entities in two lists and a detail page",
  () =>
    fc.assert(
      fc.asyncProperty(anyEntityPlan, async (plan) => {
        surprises.length = 0;
        await new EntityVisit(plan, clock).run();
        if (surprises.length) throw surprises[0];
      }),
      { ...runs, includeErrorInReport: true },
    ),
  PROPERTY_TIMEOUT_MS,
);

describe('what the visits have found', () => {
  const holder = () => createViewModelHolder({ injector: child() });

  it('reloads the instance that has taken the place of one that is edited after its end', async () => {
    const saved = ['a'];
    class Vm {
      readonly list = query({ loader: () => of([...saved]) });
    }
    const first = holder();
    const left = first.get(Vm);
    await clock.pass(0);
    first.dispose();
    const { list } = holder().get(Vm);
    await clock.pass(0);
    expect(list.value()).toEqual(['a']);

    saved.push('b');
    updateState(left.list, (rows) => [...rows, 'b']);
    await clock.pass(0);
    expect(list.value()).toEqual(['a', 'b']);
  });

  it.each([
    ['failed', throwError(() => REFUSED)],
    ['ended with no value', EMPTY],
  ])('repeats a reload that %s before it adds a page, also with stable cursors', async (_, bad) => {
    const saved = ['a', 'b'];
    let trouble: Observable<never> | undefined;
    class Vm {
      readonly list = pagedQuery({
        first: 0,
        stableCursors: true,
        loader: (index: number) => trouble ?? of(saved[index]),
        items: (row) => [row],
        next: (_row, index) => (index ? undefined : 1),
      });
    }
    const { list } = holder().get(Vm);
    await clock.pass(0);
    [saved[0], trouble] = ['A', bad];
    await TestBed.inject(ViewModelRegistry).invalidate(Vm);

    trouble = undefined;
    await list.loadMore();
    expect([list.value(), list.error()]).toEqual([['A', 'b'], undefined]);
  });
});
