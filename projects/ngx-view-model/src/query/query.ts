import type { Observable } from 'rxjs';
import type { AsyncState, AsyncStateOptions, LoadOptions } from '../async/api';
import { attempt, checkLoadOptions } from '../async/attempts';
import { checkContains, declareContents } from '../async/declaration';
import type { Task, TaskObserver, Work } from '../async/task';
import { Owner } from '../core/counting/owner';
import type { Named } from '../errors/coded';
import { assertFunction, assertNotNegative } from '../support/check-option';
import { defaultsOf } from '../support/config';
import { requireInjector } from '../support/context';
import { assertPollMs } from './poller';
import { type QuerySettings, QueryState } from './query-state';

// The signatures of `query` and `pagedQuery` repeat this interface so that `P` is inferred even when
// `loader` is misspelt. Otherwise the compiler would report the error at `params`.
/** The `params` option of `query` and `pagedQuery`. */
export interface ParamsOption<P> {
  /**
   * A signal or function that gives the loader its parameters. When the parameters change, the
   * query loads again and keeps the old value meanwhile. Parameters are compared by content.
   *
   * While `params` returns `undefined`, the status is `'initial'` and nothing is requested.
   */
  readonly params?: () => P | undefined;
}

/** What `query` and `pagedQuery` have in common. */
export interface SharedQueryOptions<T, P>
  extends AsyncStateOptions<T>, LoadOptions, ParamsOption<P> {
  /**
   * A value older than this is reloaded in the background when its view model gets a holder again
   * or resumes, or when the browser is back online.
   */
  readonly staleMs?: number;
  /**
   * Reloads in the background this long after each answer or failure, while the view model is held
   * and visible. A function receives the value and returns the delay, or `undefined` to stop
   * polling.
   */
  readonly pollMs?: number | ((value: T) => number | undefined);
  /** Waits this long after a change of `params`. The first load does not wait. */
  readonly debounceMs?: number;
}

/** The options of `query`. */
export interface QueryOptions<T, P = void> extends SharedQueryOptions<NoInfer<T>, P> {
  /**
   * Fetches the value. The first parameter is the value of `params`, or `undefined` without
   * `params`. Signals that the loader reads are not tracked, so read them in `params`.
   */
  readonly loader: (params: P, abort: AbortSignal) => PromiseLike<T> | Observable<T>;
}

/**
 * Creates a query: a value that loads by itself, with signals for its status and error. The query
 * starts to load before the first render that shows it, and loads again whenever `params` changes.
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
export function query<T, P = void>(options: QueryOptions<T, P> & ParamsOption<P>): AsyncState<T> {
  const owner = ownerOfQuery(query, options);
  const state = new SingleQueryState<T, P>(withDefaults(options, owner), owner, options.loader);
  declareContents<T>(state, options);
  return state;
}

/** A query whose value comes from one request. */
class SingleQueryState<T, P> extends QueryState<T, P> {
  readonly #loader: QueryOptions<T, P>['loader'];

  constructor(settings: QuerySettings<T, P>, owner: Owner, loader: QueryOptions<T, P>['loader']) {
    super(settings, owner);
    this.#loader = loader;
  }

  protected send(task: Task<unknown>, observer: TaskObserver<T>): void {
    const work: Work<T> = () =>
      this.withParams((params) =>
        this.#loader.call(this.settings, params, task.signalFor(this.#loader, 1)),
      );
    attempt(task, work, this.settings, observer);
  }
}

/** Checks the options first, so that a bad one leaves nothing behind. */
export function ownerOfQuery(
  caller: Named,
  options: Omit<SharedQueryOptions<never, unknown>, 'initial'> & { readonly loader: unknown },
): Owner {
  const { loader, params, staleMs = 0, pollMs } = options;
  assertFunction(caller.name, 'loader', loader);
  if (params !== undefined) assertFunction(caller.name, 'params', params);
  assertNotNegative(caller.name, 'staleMs', staleMs);
  if (typeof pollMs !== 'function') assertPollMs(caller.name, pollMs);
  checkLoadOptions(caller.name, options);
  checkContains(caller.name, options);
  return new Owner(requireInjector(caller, options));
}

export function withDefaults<Options extends LoadOptions & { readonly staleMs?: number }>(
  options: Options,
  { injector }: Owner,
): Options {
  const defaults = defaultsOf(injector)?.query;
  if (!defaults) return options;
  const {
    retry = defaults.retry,
    retryIf = defaults.retryIf,
    staleMs = defaults.staleMs,
  } = options;
  return { ...options, retry, retryIf, staleMs };
}
