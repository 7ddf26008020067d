import { computed } from '@angular/core';
import { type Owner, ownerOf } from '../core/counting/owner';
import { unreadableSource } from '../errors/state-errors';
import type { ReadonlyAsyncState } from './api';
import {
  isEmptyByDefault,
  isFetching,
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
    : Sources extends () => infer Source
      ? DerivedValues<NonNullable<Source>>
      : { [Name in keyof Sources]: DerivedValues<Sources[Name]> };

/**
 * An async state or a resource, or a function that returns either. While the function returns
 * `null` or `undefined`, the status is `'initial'`.
 */
export type DerivedSource = AsyncSource<unknown> | (() => AsyncSource<unknown> | null | undefined);

/**
 * Computes a read-only async state from other async states. Its status is `'error'` if any source
 * has failed, and otherwise `'loading'` if any source is loading. `derive` runs only when every
 * source has a value.
 *
 * If a source belongs to a view model whose key can change, pass a function such as
 * `() => this.orders().list`. The derived state then follows the current instance.
 *
 * @example
 * ```ts
 * readonly mine = derivedState({ all: this.products, user: this.user }, ({ all, user }) =>
 *   all.filter((product) => product.owner === user.id),
 * );
 * ```
 */
export function derivedState<
  Sources extends DerivedSource | Readonly<Record<string, DerivedSource>>,
  R,
>(sources: Sources, derive: (values: DerivedValues<Sources>) => R): ReadonlyAsyncState<R> {
  const owner = ownerOf({});
  const single = readerFor(sources, owner);
  const names = Object.keys(Object(sources) as object);
  if (!single && !names.length) throw unreadableSource('derivedState()', sources);
  const readers = single ? [single] : Object.values(sources).map((it) => requireReader(it, owner));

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
    if (find('loading')) {
      const isEarlierData = parts().some((part) => part.isEarlierData);
      return { status: 'loading', value: own?.value, isEarlierData };
    }
    if (own?.status === 'error') return own;
    // A quiet reload that has failed leaves the status of its source, and sets the error.
    const error = parts().find((part) => part.error !== undefined)?.error;
    if (find('initial')) return { status: 'initial', value: own?.value, error };
    return { status: (find('empty') ?? find('success')) ? 'empty' : 'initial', ...own, error };
  };

  const retriable = (): Reader[] => {
    const failed = readers.filter((reader) => hasFailed(reader.read()));
    return (failed.length ? failed : readers).filter(isRetriable);
  };
  return readable({
    read: computed(combine, { equal: isSameSnapshot }),
    retry: (): void => {
      for (const reader of retriable()) reader.retry?.();
    },
    canRetry: () => !!retriable().length,
    retried: retriable,
    sources: () => readers,
    isFetching: () => readers.some(isFetching),
  });
}

function hasFailed({ status, error }: Snapshot): boolean {
  return status === 'error' || error !== undefined;
}

function requireReader(source: unknown, owner: Owner): Reader {
  const reader = readerFor(source, owner);
  if (!reader) throw unreadableSource('derivedState()', source);
  return reader;
}

/** A command is a function too, so a source is recognised first. */
function readerFor(source: unknown, owner: Owner): Reader | undefined {
  return (
    readerOf(source) ??
    (typeof source === 'function' ? following(source as () => unknown, owner) : undefined)
  );
}

/** Reads whichever source the function gives now. What it throws is shown as a failure. */
function following(give: () => unknown, owner: Owner): Reader {
  // A resource's reader remembers the last value, so it is made once for each source.
  const source = computed(give);
  const current = computed((): Reader => {
    try {
      const given = source();
      const reader =
        given == null ? { read: (): Snapshot => ({ status: 'initial' }) } : readerOf(given);
      if (!reader) throw unreadableSource('derivedState()', given);
      return reader;
    } catch (error) {
      owner.report(error, 'load');
      return { read: () => ({ status: 'error', error }) };
    }
  });
  return {
    read: () => current().read(),
    retry: () => current().retry?.(),
    canRetry: () => isRetriable(current()),
    retried: () => [current()],
    sources: () => [current()],
    isFetching: () => isFetching(current()),
  };
}
