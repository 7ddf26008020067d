import { inject, type Resource, type Signal } from '@angular/core';
import { expectTypeOf } from 'expect-type';
import {
  type AsyncState,
  AsyncViewModel,
  derivedState,
  optimistic,
  pagedQuery,
  provideViewModelConfig,
  type PagedQuery,
  query,
  Sharing,
  toResource,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { type Observable, of } from 'rxjs';

declare const sort: Signal<'new' | 'top' | undefined>;
declare const fetchPage: (offset: number) => Observable<{ names: string[]; next: number | null }>;

const names = query({
  params: sort,
  loader: async (order, abort) => {
    expectTypeOf(order).toEqualTypeOf<'new' | 'top'>();
    expectTypeOf(abort).toEqualTypeOf<AbortSignal>();
    return ['a'];
  },
  initial: [],
  isEmpty: (all) => !all.length,
});
expectTypeOf(names).toEqualTypeOf<AsyncState<string[]>>();
expectTypeOf(query({ loader: () => of(1) }).value()).toEqualTypeOf<number | undefined>();
// @ts-expect-error The initial value is not what the loader gives.
query({ loader: () => of(1), initial: 'one' });
// @ts-expect-error The params are no number.
query({ params: sort, loader: (order: number) => of(order) });

const paged = pagedQuery({
  first: 0,
  loader: (offset) => fetchPage(offset),
  items: (page) => page.names,
  next: (page) => page.next,
});
expectTypeOf(paged).toEqualTypeOf<PagedQuery<string>>();
// @ts-expect-error The cursor is a number.
pagedQuery({ first: 0, loader: fetchPage, items: (page) => page.names, next: () => 'two' });

updateState(paged, (all) => all.slice(1));
// @ts-expect-error It is a list of strings.
updateState(names, () => [1]);
// @ts-expect-error It is read-only.
updateState(names.asReadonly(), (all) => all);
expectTypeOf(
  optimistic(
    names,
    (all) => [...all, 'b'],
    () => of(7),
    { commit: (all, id) => [...all, id.toFixed()] },
  ),
).toEqualTypeOf<Promise<number>>();
class Whole extends AsyncViewModel<number, void, 'paused'> {}
updateState(new Whole(), (count) => count + 1);
expectTypeOf(toResource(names)).toExtend<Resource<string[] | undefined>>();
expectTypeOf(toResource(names).reload()).toEqualTypeOf<boolean>();

query({
  loader: () => of({ done: true }),
  pollMs: (job) => (expectTypeOf(job).toEqualTypeOf<{ done: boolean }>() ? undefined : 1000),
});
pagedQuery({
  first: 0,
  loader: (offset) => of([`${offset}`]),
  items: (page) => page,
  next: () => undefined,
  stableCursors: true,
  pollMs: (rows) => (expectTypeOf(rows).toEqualTypeOf<string[]>() ? undefined : 1000),
});
// @ts-expect-error -- an interval is a number
query({ loader: () => of(1), pollMs: '1s' });
void optimistic(
  names,
  (all) => all,
  () => of(1),
  // @ts-expect-error -- a queue's key is a string or a number
  { queue: { id: 1 } },
);
// @ts-expect-error -- there is no such choice
provideViewModelConfig({ defaults: { command: { whenDisposed: 'wait' } } });

declare const optionalNames: () => typeof names | undefined;
expectTypeOf(
  derivedState(
    () => names,
    (all) => all.length,
  ).value(),
).toEqualTypeOf<number | undefined>();
derivedState({ all: optionalNames, whole: new Whole() }, (values) =>
  expectTypeOf(values).toEqualTypeOf<{ all: string[]; whole: number }>(),
);

class ByPair {
  static readonly sharing = Sharing.keyed<readonly [string, number]>();
}
const registry = inject(ViewModelRegistry);
expectTypeOf(registry.find(ByPair, ['a'])).toEqualTypeOf<ByPair[]>();
void registry.invalidate(ByPair, ['a', 1]);
registry.evict(Whole, 7);
// @ts-expect-error The first part is a string.
void registry.invalidate(ByPair, [1]);
