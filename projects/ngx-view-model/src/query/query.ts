import type { Observable } from 'rxjs';
import type { AsyncState, AsyncStateOptions, LoadOptions } from '../async/api';
import { checkLoadOptions } from '../async/attempts';
import { Owner } from '../core/counting/owner';
import type { Named } from '../errors/coded';
import { assertFunction, assertNotNegative } from '../support/check-option';
import { requireInjector } from '../support/context';
import { QueryState } from './query-state';

/** What `query` and `pagedQuery` have in common. */
export interface SharedQueryOptions<T, P> extends AsyncStateOptions<T>, LoadOptions {
  /**
   * Tracked, and compared by content. A change loads again and keeps the old value meanwhile. While
   * it gives `undefined`, the status is `'initial'` and nothing is requested.
   */
  readonly params?: () => P | undefined;
  /** An older value is reloaded quietly when its view model is taken again or resumed, or the browser is back online. */
  readonly staleMs?: number;
  /** Waits this long after a change of `params`. The first load does not wait. */
  readonly debounceMs?: number;
}

/** The options of `query`. */
export interface QueryOptions<T, P = void> extends SharedQueryOptions<NoInfer<T>, P> {
  /** Not tracked. With no `params`, its first parameter is `undefined`. */
  readonly loader: (params: P, abort: AbortSignal) => PromiseLike<T> | Observable<T>;
}

/**
 * An async state that loads by itself: before the first render that shows it, and again whenever
 * its `params` change.
 *
 * @example
 * ```ts
 * readonly sort = signal<'new' | 'top'>('new');
 * readonly reviews = query({
 *   params: this.sort,
 *   loader: (sort, abort) => this.api.reviews(this.id, sort, abort),
 *   staleMs: 30_000,
 * });
 * ```
 */
export function query<T, P = void>(options: QueryOptions<T, P>): AsyncState<T> {
  return new QueryState<T, P>(
    options,
    ownerOfQuery(query, options),
    (params) => (abort) => options.loader(params, abort),
  );
}

/** Checks the options first, so that a bad one leaves nothing behind. */
export function ownerOfQuery(
  caller: Named,
  options: Omit<SharedQueryOptions<never, unknown>, 'initial'> & { readonly loader: unknown },
): Owner {
  const { loader, params, staleMs = 0 } = options;
  assertFunction(caller.name, 'loader', loader);
  if (params !== undefined) assertFunction(caller.name, 'params', params);
  assertNotNegative(caller.name, 'staleMs', staleMs);
  checkLoadOptions(caller.name, options);
  return new Owner(requireInjector(caller, options));
}
