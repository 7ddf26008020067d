import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { InjectorOption } from '../support/context';

/** Where an async state stands. `'empty'` is a success with nothing to show. */
export type AsyncStatus = 'initial' | 'loading' | 'success' | 'empty' | 'error';

/** How a load or a command ended. */
export type Result<T> =
  | { readonly status: 'success'; readonly value: T }
  | { readonly status: 'error'; readonly error: unknown }
  | { readonly status: 'cancelled' };

/** Fetches a value. Each emission of an Observable is data. */
export type Loader<T> = (abort: AbortSignal) => PromiseLike<T> | Observable<T>;

/** How one load runs. */
export interface LoadOptions {
  /** With `false`, the status stays as it is until the result arrives. */
  readonly showLoading?: boolean;
  /** Waits this long before calling the loader. A later call within that time replaces this one. */
  readonly debounceMs?: number;
  /** How many failures in a row to try again: after 200 ms, then doubling up to 10 s. */
  readonly retry?: number;
  /** Which failures `retry` applies to. By default, all. */
  readonly retryIf?: (error: unknown) => boolean;
}

declare const ENTITY_PART: unique symbol;

/** Some entities of a state's value. `EntityType.in` makes it, for the `contains` option. */
export interface EntityPart {
  /** It exists only as a type. */
  readonly [ENTITY_PART]: true;
}

/** The options of `asyncState`. */
export interface AsyncStateOptions<T> extends InjectorOption {
  /** The value while the status is `'initial'`, and again after `reset()`. */
  readonly initial?: T;
  /** By default `null`, `undefined` and `[]` are empty. */
  readonly isEmpty?: (value: T) => boolean;
  /** A value loaded on the server serves the browser's first `load`. It must survive JSON. */
  readonly transferKey?: string;
  /** Names the entities in the value, so that an edit through `injectEntities` reaches them. Not tracked. */
  readonly contains?: (value: NonNullable<T>) => readonly EntityPart[];
}

/** The signals of an async state. Reading them never throws. */
export interface ReadonlyAsyncState<T, Custom extends string = never> {
  /** Where the state stands. */
  readonly status: Signal<AsyncStatus | Custom>;
  /** The last value. It stays through loading and error. */
  readonly value: Signal<T | undefined>;
  /** What failed, until the next change of status. A failed quiet reload sets it and keeps the status. */
  readonly error: Signal<unknown>;
  /** Whether `value` is neither `null` nor `undefined`. */
  readonly hasValue: Signal<boolean>;
  /** Whether the status is `'loading'`. */
  readonly isLoading: Signal<boolean>;
}

/** A value that is loaded, with its status. Every setter cancels a running load. */
export interface AsyncState<T, Custom extends string = never> extends ReadonlyAsyncState<
  T,
  Custom
> {
  /** The latest call wins. It resolves with the first result, and never rejects. */
  load(loader: Loader<T>, options?: LoadOptions): Promise<Result<T>>;
  /** Repeats the last `load`, without its debounce. With none, it resolves as cancelled. */
  reload(): Promise<Result<T>>;
  /** The status becomes `'loading'`, and the value stays. */
  setLoading(): void;
  /** The status becomes `'success'`, or `'empty'` for an empty value. */
  setData(value: T): void;
  /** Also clears the value. */
  setEmpty(): void;
  /** The status becomes `'error'`, and the value stays. */
  setError(error: unknown): void;
  /** Sets one of the state's custom statuses. The value stays. */
  setStatus(status: Custom): void;
  /** Back to `'initial'` and the initial value. */
  reset(): void;
  /** The same signals, without the methods. */
  asReadonly(): ReadonlyAsyncState<T, Custom>;
}
