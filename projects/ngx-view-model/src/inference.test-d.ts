import { expectTypeOf } from 'expect-type';
import {
  asyncState,
  command,
  derivedState,
  eventsOf,
  eventStream,
  injectExistingViewModel,
  injectViewModel,
  listen,
  provideViewModel,
  type Result,
  StateProperty,
  StateViewModel,
} from 'ngx-view-model';

class Card extends StateViewModel<{ count: number }, { id: string }> {}

const ref = injectViewModel(Card, { key: () => ['a', 1], args: { id: 'a' } });
expectTypeOf(ref()).toEqualTypeOf<Card>();
expectTypeOf(injectExistingViewModel(Card, { optional: true })()).toEqualTypeOf<Card | undefined>();
// @ts-expect-error The id is a string.
provideViewModel(Card, { args: () => ({ id: 1 }) });
// @ts-expect-error An object is no key.
injectViewModel(Card, { key: { id: 1 } });

const state = asyncState<string[], 'grid'>();
state.setStatus('grid');
// @ts-expect-error It is not one of the custom statuses.
state.setStatus('list');
expectTypeOf(derivedState({ state }, (all) => all.state.length).value()).toEqualTypeOf<
  number | undefined
>();

const save = command(async (name: string) => name.length);
expectTypeOf(save('a')).toEqualTypeOf<Promise<Result<number>>>();
expectTypeOf(command(() => 1)()).toEqualTypeOf<Promise<Result<number>>>();
// @ts-expect-error The input is a string.
void save(1);

listen(ref, (value) => expectTypeOf(value).toEqualTypeOf<{ count: number }>());
listen(ref(), (value) => expectTypeOf(value).toEqualTypeOf<number>(), {
  select: (it: { count: number }) => it.count,
});
listen(ref, (count) => count + 1, { select: (it) => it.count });
// @ts-expect-error The selected part is a number.
listen(ref, (count: string) => count, { select: (it) => it.count });
listen(eventStream<Date>(), (value) => expectTypeOf(value).toEqualTypeOf<Date>());
expectTypeOf(StateProperty.fromMap({ pressed: 1 }).resolve(['other'])).toEqualTypeOf<
  number | null
>();

listen(
  ref,
  (it) => it.count,
  (count, before) => expectTypeOf([count, before]).toEqualTypeOf<number[]>(),
);
listen(
  eventsOf(() => eventStream<Date>()),
  (value, before) => {
    expectTypeOf(value).toEqualTypeOf<Date>();
    expectTypeOf(before).toEqualTypeOf<Date | undefined>();
  },
);
// @ts-expect-error It is neither 'cancel' nor 'finish'.
command(() => 1, { whenDisposed: 'wait' });
