import type { Signal } from '@angular/core';
import type {
  AsyncState,
  AsyncStateOptions,
  AsyncStatus,
  Loader,
  LoadOptions,
  ReadonlyAsyncState,
  Result,
} from '../async/api';
import { checkContains, declareContents } from '../async/declaration';
import { LOADABLE, LoadableState } from '../async/loadable-state';
import { isRetriable, type Reader, READER } from '../async/readable';
import { Owner } from '../core/counting/owner';
import { CHANGES } from './changes';
import { OWN_INSTANCE, ViewModel } from './view-model';

/**
 * A base class for a view model that loads a single value. The view model is itself an
 * `AsyncState`, so a template can use `*vmState="vm()"`.
 *
 * @example
 * ```ts
 * class UsersVm extends AsyncViewModel<User[]> {
 *   private readonly http = inject(HttpClient);
 *
 *   onInit(): void {
 *     this.load(() => this.http.get<User[]>('/api/users'));
 *   }
 * }
 * ```
 */
export abstract class AsyncViewModel<T, Args = void, Custom extends string = never>
  extends ViewModel<Args>
  implements AsyncState<T, Custom>
{
  readonly #state: LoadableState<T, Custom>;
  /** {@inheritDoc ReadonlyAsyncState.status} */
  readonly status: Signal<AsyncStatus | Custom>;
  /** {@inheritDoc ReadonlyAsyncState.value} */
  readonly value: Signal<T | undefined>;
  /** {@inheritDoc ReadonlyAsyncState.error} */
  readonly error: Signal<unknown>;
  /** {@inheritDoc ReadonlyAsyncState.hasValue} */
  readonly hasValue: Signal<boolean>;
  /** {@inheritDoc ReadonlyAsyncState.isLoading} */
  readonly isLoading: Signal<boolean>;

  // Angular's compiler rejects an @Injectable() subclass without a constructor of its own (NG2006)
  // if the first signature or the implementation here declares a parameter.
  constructor();
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  constructor(options: Omit<AsyncStateOptions<T>, 'injector'>);
  constructor() {
    super();
    // eslint-disable-next-line prefer-rest-params
    const options = (arguments[0] ?? {}) as AsyncStateOptions<T>;
    checkContains('AsyncViewModel', options);
    const state = new LoadableState<T, Custom>(
      options,
      () => new Owner(this[OWN_INSTANCE]().injector),
      () => this[CHANGES]?.send(this),
    );
    this.#state = state;
    // Through the members, which a subclass may override.
    const reader: Reader = {
      read: () => ({ status: this.status(), value: this.value(), error: this.error() }),
      isFetching: () => state.isFetching(),
      sources: () => [state as Reader],
      retry: () => void this.reload(),
      canRetry: () => this.reload !== AsyncViewModel.prototype.reload || isRetriable(state[READER]),
    };
    // These are not members, because bundlers keep an unused class that has a computed key.
    Object.defineProperties(this, { [READER]: { value: reader }, [LOADABLE]: { value: state } });
    this.status = state.status;
    this.value = state.value;
    this.error = state.error;
    this.hasValue = state.hasValue;
    this.isLoading = state.isLoading;
    declareContents(state, options);
  }

  /** {@inheritDoc AsyncState.load} */
  load(loader: Loader<T>, options?: LoadOptions): Promise<Result<T>> {
    return this.#state.load(loader, options);
  }

  /** {@inheritDoc AsyncState.reload} */
  reload(): Promise<Result<T>> {
    return this.#state.reload();
  }

  /** {@inheritDoc AsyncState.setLoading} */
  setLoading(): void {
    this.#state.setLoading();
  }

  /** {@inheritDoc AsyncState.setData} */
  setData(value: T): void {
    this.#state.setData(value);
  }

  /** {@inheritDoc AsyncState.setEmpty} */
  setEmpty(): void {
    this.#state.setEmpty();
  }

  /** {@inheritDoc AsyncState.setError} */
  setError(error: unknown): void {
    this.#state.setError(error);
  }

  /** {@inheritDoc AsyncState.setStatus} */
  setStatus(status: Custom): void {
    this.#state.setStatus(status);
  }

  /** {@inheritDoc AsyncState.reset} */
  reset(): void {
    this.#state.reset();
  }

  /** {@inheritDoc AsyncState.asReadonly} */
  asReadonly(): ReadonlyAsyncState<T, Custom> {
    return this.#state.asReadonly();
  }
}
