import { computed, type Resource, type ResourceStatus, untracked } from '@angular/core';
import { Calls } from '../async/calls';
import { isRetriable, type Reader, type Snapshot } from '../async/readable';
import { type AsyncSource, readerOf } from '../async/source';
import { unreadableSource } from '../errors/state-errors';

/**
 * Wraps an async state as an Angular `Resource`, for `chain` and other code that takes a resource.
 * As with Angular's resources, reading `value()` throws while the status is `'error'`.
 *
 * @example
 * ```ts
 * readonly user = toResource(this.userQuery);
 * readonly orders = resource({ params: ({ chain }) => chain(this.user)?.id, loader: loadOrders });
 * ```
 */
export function toResource<T>(state: AsyncSource<T>): Resource<T | undefined> & {
  /**
   * Loads again, and returns whether a load started. As with Angular's resources, no load starts
   * while the resource is idle or loading.
   */
  reload(): boolean;
} {
  const reader = readerOf(state);
  if (!reader) throw unreadableSource('toResource()', state);
  // Angular's `resourceFromSnapshots` would do the rest, but 21.0 and 21.1 do not export it.
  const snapshot = computed((): { status: ResourceStatus; value?: T; error?: Error } => {
    const { status, value, error, isEarlierData } = reader.read() as Snapshot<T>;
    if (status === 'error') return { status, error: toError(error) };
    if (status === 'loading') {
      return value === undefined || isEarlierData ? { status } : { status: 'reloading', value };
    }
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
    reload: (): boolean =>
      untracked(() => {
        const loads = /idle|loading/.test(snapshot().status) ? [] : loadsOf(reader);
        for (const load of loads) load.retry?.();
        return loads.length > 0;
      }),
  } as unknown as ReturnType<typeof toResource<T>>;
}

/** What can be loaded again. To repeat a command would be to write again, so those are left out. */
function loadsOf(reader: Reader): readonly Reader[] {
  if (reader.retried) return reader.retried().flatMap(loadsOf);
  return isRetriable(reader) && !(reader instanceof Calls) ? [reader] : [];
}

/** A resource's error is an `Error`, or like an `HttpErrorResponse` has the members of one. */
function toError(error: unknown): Error {
  const { name, message } = Object(error) as Partial<Error>;
  const isLikeOne = typeof name === 'string' && typeof message === 'string';
  return isLikeOne
    ? (error as Error)
    : new Error(typeof error === 'string' ? error : '', { cause: error });
}
