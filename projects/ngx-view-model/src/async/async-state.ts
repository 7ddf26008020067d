import { signal, type Signal, untracked, type WritableSignal } from '@angular/core';
import { type Owner, ownerOf } from '../core/counting/owner';
import type {
  AsyncState,
  AsyncStateOptions,
  AsyncStatus,
  Loader,
  LoadOptions,
  ReadonlyAsyncState,
  Result,
} from './api';
import { attempt, checkLoadOptions } from './attempts';
import {
  isEmptyByDefault,
  isSameSnapshot,
  readable,
  READER,
  type Reader,
  type Snapshot,
} from './readable';
import { cancelled, Task, type TaskObserver } from './task';
import { type Claimant, type Transfer, transferFor } from './transfer';

/**
 * A value that is loaded, with its status. It ends with the view model, component or service in
 * whose injection context it is created.
 *
 * @example
 * ```ts
 * readonly product = asyncState<Product>();
 *
 * onInit(): void {
 *   this.product.load((abort) => this.api.product(this.id, abort));
 * }
 * ```
 */
export function asyncState<T, Custom extends string = never>(
  options: AsyncStateOptions<T> = {},
): AsyncState<T, Custom> {
  const owner = ownerOf(options);
  return new LoadableState(options, () => owner);
}

export class LoadableState<T, Custom extends string> implements AsyncState<T, Custom>, Claimant {
  declare readonly [READER]: Reader<T, Custom>;
  readonly #options: AsyncStateOptions<T>;
  readonly #owner: () => Owner;
  readonly #onChange: (() => void) | undefined;
  readonly #snapshot: WritableSignal<Snapshot<T, Custom>>;
  /** Made on first use: a state that only `*vmState` reads needs none of its signals. */
  #readonly: ReadonlyAsyncState<T, Custom> | undefined;
  #task: Task<T> | undefined;
  /** The task that gave it the server's value. */
  #transferTask: Task<T> | undefined;
  #last: readonly [Loader<T>, LoadOptions] | undefined;

  constructor(options: AsyncStateOptions<T>, owner: () => Owner, onChange?: () => void) {
    this.#options = options;
    this.#owner = owner;
    this.#onChange = onChange;
    this.#snapshot = signal<Snapshot<T, Custom>>({ status: 'initial', value: options.initial });
    this[READER] = {
      read: this.#snapshot,
      retry: (): void => void this.reload(),
      // The snapshot is read so that a view asks again after a load.
      canRetry: (): boolean => !!this.#snapshot() && !!this.#last && !owner().ended,
    };
  }

  get status(): Signal<AsyncStatus | Custom> {
    return this.asReadonly().status;
  }

  get value(): Signal<T | undefined> {
    return this.asReadonly().value;
  }

  get error(): Signal<unknown> {
    return this.asReadonly().error;
  }

  get hasValue(): Signal<boolean> {
    return this.asReadonly().hasValue;
  }

  get isLoading(): Signal<boolean> {
    return this.asReadonly().isLoading;
  }

  load(loader: Loader<T>, options: LoadOptions = {}): Promise<Result<T>> {
    checkLoadOptions('load', options);
    const owner = this.#owner();
    if (owner.ended) return cancelled();

    const { transferKey } = this.#options;
    const transfer =
      transferKey === undefined ? undefined : transferFor<T>(owner, transferKey, this);
    const transferred = this.#last ? undefined : transfer?.take();
    this.#last = [loader, options];

    const task = new Task<T>(owner);
    const observer = this.#observe(task, transfer);
    // Cancelling runs abort handlers, and each write runs listeners. Either may load again.
    this.#replaceTask(task);
    if (transferred) {
      this.#transferTask = task;
      task.run(() => transferred.value, observer);
    } else {
      if (options.showLoading !== false && this.#task === task) this.#write('loading');
      attempt(task, loader, options, observer);
    }
    return task.result;
  }

  distrust(): void {
    if (this.#task !== this.#transferTask) return;
    this.reset();
    void this.reload();
  }

  reload(): Promise<Result<T>> {
    if (!this.#last) return cancelled();
    const [loader, options] = this.#last;
    return this.load(loader, { ...options, debounceMs: 0 });
  }

  setLoading(): void {
    this.#set('loading');
  }

  setData(value: T): void {
    this.#set(this.#statusOf(value), { value });
  }

  setEmpty(): void {
    this.#set('empty', { value: undefined });
  }

  setError(error: unknown): void {
    this.#set('error', { error });
  }

  setStatus(status: Custom): void {
    this.#set(status);
  }

  reset(): void {
    this.#set('initial', { value: this.#options.initial });
  }

  asReadonly(): ReadonlyAsyncState<T, Custom> {
    return (this.#readonly ??= readable(this[READER]));
  }

  #observe(task: Task<T>, transfer?: Transfer<T>): TaskObserver<T> {
    let last: Result<T> | undefined;
    const fail = (error: unknown): void => {
      task.finish({ status: 'error', error });
      this.#write('error', { error });
      this.#owner().report(error, 'load');
    };
    return {
      next: (value): void => {
        let status: AsyncStatus;
        try {
          status = this.#statusOf(value);
          transfer?.put(value);
        } catch (error) {
          fail(error);
          return;
        }
        task.settle((last = { status: 'success', value }));
        this.#write(status, { value });
      },
      error: fail,
      complete: (): void => {
        task.finish(last ?? { status: 'success', value: undefined as T });
        if (!last) this.#write('empty', { value: undefined });
      },
    };
  }

  #statusOf(value: T): AsyncStatus {
    const isEmpty = this.#options.isEmpty ?? isEmptyByDefault;
    try {
      return untracked(() => isEmpty(value)) ? 'empty' : 'success';
    } catch (error) {
      // A 204 gives `null` where the types promise a value.
      if (value == null) return 'empty';
      throw error;
    }
  }

  #replaceTask(task: Task<T> | undefined): void {
    const replaced = this.#task;
    this.#task = task;
    replaced?.cancel();
  }

  #set(status: AsyncStatus | Custom, parts?: Partial<Snapshot<T, Custom>>): void {
    this.#replaceTask(undefined);
    this.#write(status, parts);
  }

  /** The value stays unless `parts` has one; the error does not. */
  #write(status: AsyncStatus | Custom, parts?: Partial<Snapshot<T, Custom>>): void {
    if (this.#owner().ended) return;
    untracked(() => {
      const old = this.#snapshot();
      const value = parts && 'value' in parts ? parts.value : old.value;
      const next = { status, value, error: parts?.error };
      if (isSameSnapshot(old, next)) return;
      this.#snapshot.set(next);
      this.#onChange?.();
    });
  }
}
