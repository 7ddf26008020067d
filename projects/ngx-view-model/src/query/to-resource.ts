import { computed, type Resource, type ResourceStatus } from '@angular/core';
import type { Snapshot } from '../async/readable';
import { type AsyncSource, readerOf } from '../async/source';
import { unreadableSource } from '../errors/state-errors';

/**
 * An Angular `Resource` view of any async state, for `chain` and other code that takes one. As with
 * Angular's own, reading `value()` throws while the status is `'error'`.
 *
 * @example
 * ```ts
 * readonly user = toResource(this.vm.user);
 * readonly orders = resource({ params: ({ chain }) => chain(this.user)?.id, loader: loadOrders });
 * ```
 */
export function toResource<T>(state: AsyncSource<T>): Resource<T | undefined> {
  const reader = readerOf(state);
  if (!reader) throw unreadableSource('toResource()', state);
  // Angular's `resourceFromSnapshots` would do the rest, but 21.0 and 21.1 do not export it.
  const snapshot = computed((): { status: ResourceStatus; value?: T; error?: Error } => {
    const { status, value, error } = reader.read() as Snapshot<T>;
    if (status === 'error') return { status, error: toError(error) };
    if (status === 'loading')
      return { status: value === undefined ? 'loading' : 'reloading', value };
    return { status: status === 'initial' ? 'idle' : 'resolved', value };
  });
  const hasValue = computed(() => snapshot().value !== undefined);
  return {
    snapshot,
    status: computed(() => snapshot().status),
    error: computed(() => snapshot().error),
    isLoading: computed(() => snapshot().status.endsWith('loading')),
    value: computed(() => {
      const { error, value } = snapshot();
      if (error) throw error;
      return value;
    }),
    hasValue: () => hasValue(),
  } as Resource<T | undefined>;
}

/** A resource's error is an `Error`, or like an `HttpErrorResponse` has the members of one. */
function toError(error: unknown): Error {
  const { name, message } = Object(error) as Partial<Error>;
  const isLikeOne = typeof name === 'string' && typeof message === 'string';
  return isLikeOne
    ? (error as Error)
    : new Error(typeof error === 'string' ? error : '', { cause: error });
}
