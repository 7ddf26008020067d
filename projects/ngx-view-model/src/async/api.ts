import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { InjectorOption } from '../support/context';

/** The status of an async state. `'empty'` means that a load succeeded with nothing to show. */
export type AsyncStatus = 'initial' | 'loading' | 'success' | 'empty' | 'error';

/** How a load or a command ended. */
export type Result<T> =
  | { readonly status: 'success'; readonly value: T }
  | { readonly status: 'error'; readonly error: unknown }
  | { readonly status: 'cancelled' };

/**
 * A function that fetches a value. If it returns an Observable, each emission becomes the value.
 */
export type Loader<T> = (abort: AbortSignal) => PromiseLike<T> | Observable<T>;

/** The options of a single load. */
export interface LoadOptions {
  /**
   * With `false`, the load runs in the background: the status stays unchanged until the result
   * arrives. In a query, this applies to every load, including the first and those for new `params`.
   */
  readonly showLoading?: boolean;
  /**
   * Waits this long before calling the loader. Another `load` within that time replaces the waiting
   * load.
   */
  readonly debounceMs?: number;
  /**
   * How many times in a row a failed load is tried again. The first wait is 200 ms, and each
   * further wait is twice as long, up to 10 s.
   */
  readonly retry?: number;
  /** Decides whether a failure is tried again. By default, every failure is. */
  readonly retryIf?: (error: unknown) => boolean;
}

declare const ENTITY_PART: unique symbol;

/**
 * The entities of one type within a state's value. Create an `EntityPart` with `EntityType.in`, and
 * return it from the `contains` option.
 */
export interface EntityPart {
  /** Marks the type for the compiler. This property does not exist at run time. */
  readonly [ENTITY_PART]: true;
}

/** The options of `asyncState`. */
export interface AsyncStateOptions<T> extends InjectorOption {
  /** The value until the first answer or setter gives another, and again after `reset()`. */
  readonly initial?: T;
  /**
   * Decides which values have the status `'empty'`. By default, `null`, `undefined` and `[]` do.
   */
  readonly isEmpty?: (value: T) => boolean;
  /**
   * With server-side rendering, sends the value to the browser under this name. The browser's first
   * `load` then uses that value. The value must be serializable as JSON.
   */
  readonly transferKey?: string;
  /**
   * Lists the entities in the value, so that an edit through `injectEntities` updates them. Signals
   * that this function reads are not tracked.
   */
  readonly contains?: (value: NonNullable<T>) => readonly EntityPart[];
}

/** The signals of an async state. Reading them never throws. */
export interface ReadonlyAsyncState<T, Custom extends string = never> {
  /** The current status. */
  readonly status: Signal<AsyncStatus | Custom>;
  /** The latest value. The value is kept during a load and after a failure. */
  readonly value: Signal<T | undefined>;
  /**
   * The error of the last failure, until the status next changes. A failed background reload sets
   * the error and leaves the status unchanged.
   */
  readonly error: Signal<unknown>;
  /** Whether `value` is neither `null` nor `undefined`. */
  readonly hasValue: Signal<boolean>;
  /** Whether the status is `'loading'`. */
  readonly isLoading: Signal<boolean>;
}

/** A loaded value, with signals for its status and error. Every setter cancels a running load. */
export interface AsyncState<T, Custom extends string = never> extends ReadonlyAsyncState<
  T,
  Custom
> {
  /**
   * Runs the loader, and cancels any earlier load. The promise resolves with the loader's first
   * result, and never rejects.
   */
  load(loader: Loader<T>, options?: LoadOptions): Promise<Result<T>>;
  /**
   * Repeats the last `load`, without waiting for `debounceMs`. If there has been no load, the
   * result's status is `'cancelled'`.
   */
  reload(): Promise<Result<T>>;
  /** Sets the status to `'loading'`, and keeps the value. */
  setLoading(): void;
  /** Sets the value. The status becomes `'success'`, or `'empty'` for an empty value. */
  setData(value: T): void;
  /** Sets the status to `'empty'`, and clears the value. */
  setEmpty(): void;
  /** Sets the error and the status `'error'`, and keeps the value. */
  setError(error: unknown): void;
  /** Sets one of the state's custom statuses, and keeps the value. */
  setStatus(status: Custom): void;
  /** Returns to the status `'initial'` and the initial value. */
  reset(): void;
  /** Returns this state's signals without the methods that change them. */
  asReadonly(): ReadonlyAsyncState<T, Custom>;
}
