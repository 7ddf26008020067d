import { computed } from '@angular/core';
import { ownerOf } from '../core/counting/owner';
import { unreadableSource } from '../errors/state-errors';
import type { ReadonlyAsyncState } from './api';
import {
  isEmptyByDefault,
  isRetriable,
  isSameSnapshot,
  readable,
  type Reader,
  type Snapshot,
} from './readable';
import { type AsyncSource, readerOf } from './source';

/** What `derivedState` passes to its function: one source's value, or a record of values. */
export type DerivedValues<Sources> =
  Sources extends AsyncSource<infer T>
    ? NonNullable<T>
    : { [Name in keyof Sources]: DerivedValues<Sources[Name]> };

/**
 * A read-only async state computed from others: an error if any failed, else loading if any loads.
 * The function runs only when every source has a value.
 *
 * @example
 * ```ts
 * readonly mine = derivedState({ all: this.products, user: this.user }, ({ all, user }) =>
 *   all.filter((product) => product.owner === user.id),
 * );
 * ```
 */
export function derivedState<
  Sources extends AsyncSource<unknown> | Readonly<Record<string, AsyncSource<unknown>>>,
  R,
>(sources: Sources, derive: (values: DerivedValues<Sources>) => R): ReadonlyAsyncState<R> {
  const single = readerOf(sources);
  const names = Object.keys(Object(sources) as object);
  if (!single && !names.length) throw unreadableSource('derivedState()', sources);
  const readers = single ? [single] : Object.values(sources).map(requireReader);

  const owner = ownerOf({});
  const parts = computed(() => readers.map((reader) => reader.read()));
  // Apart from the statuses, so that a reload which keeps its value derives nothing anew.
  const values = computed(() => parts().map(({ value }) => value), {
    equal: (a, b) => a.every((value, index) => Object.is(value, b[index])),
  });
  const derived = computed((): Snapshot<R, never> | undefined => {
    const all = values();
    if (all.some((value) => value == null)) return undefined;
    try {
      const input = single ? all[0] : Object.fromEntries(names.map((name, i) => [name, all[i]]));
      const value = derive(input as DerivedValues<Sources>);
      return { status: isEmptyByDefault(value) ? 'empty' : 'success', value };
    } catch (error) {
      owner.report(error, 'load');
      return { status: 'error', error };
    }
  });

  const combine = (): Snapshot<R, never> => {
    const find = (wanted: string): Snapshot | undefined =>
      parts().find(({ status }) => status === wanted);
    const own = derived();
    const failed = find('error');
    if (failed) return { status: 'error', value: own?.value, error: failed.error };
    if (find('loading')) return { status: 'loading', value: own?.value };
    if (own?.status === 'error') return own;
    if (find('initial')) return { status: 'initial', value: own?.value };
    return own ?? { status: (find('empty') ?? find('success')) ? 'empty' : 'initial' };
  };

  const retriable = (): Reader[] => {
    const failed = readers.filter((reader) => reader.read().status === 'error');
    return (failed.length ? failed : readers).filter(isRetriable);
  };
  return readable({
    read: computed(combine, { equal: isSameSnapshot }),
    retry: (): void => {
      for (const reader of retriable()) reader.retry?.();
    },
    canRetry: () => !!retriable().length,
  });
}

function requireReader(source: unknown): Reader {
  const reader = readerOf(source);
  if (!reader) throw unreadableSource('derivedState()', source);
  return reader;
}
