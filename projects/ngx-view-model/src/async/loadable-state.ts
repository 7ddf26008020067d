import { type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { addState } from '../core/instance/instance';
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
  type Reader,
  READER,
  signalOf,
  type Snapshot,
} from './readable';
import { cancelled, Task, type TaskObserver } from './task';
import { type Claimant, type Transfer, transferFor } from './transfer';
import { noteWrite } from './write-times';

/** The property that leads from an `AsyncViewModel` to the state that it is. */
export const LOADABLE = /* @__PURE__ */ Symbol();

/** The implementation of `AsyncState`. Queries, edits and invalidation build on its other members. */
export class LoadableState<T, Custom extends string>
  implements AsyncState<T, Custom>, Reader<T, Custom>, Claimant
{
  declare readonly [READER]: Reader<T, Custom>;
  readonly snapshot: WritableSignal<Snapshot<T, Custom>>;
  /** The latest load, unless a setter came after it. */
  task: Task<T> | undefined;
  last: readonly [Loader<T>, LoadOptions] | undefined;
  /** The loader that was the last when the value was written: which data the value is. */
  source: Loader<T> | undefined;
  /** Set while optimistic changes are pending. Turns a new value into the one to show. */
  overlay: { receive(next: Snapshot<T, Custom>): Snapshot<T, Custom> } | undefined;
  readonly #options: AsyncStateOptions<T>;
  readonly #onChange: (() => void) | undefined;
  // Made on first use: a state that only `*vmState` reads needs none of its signals.
  #status: Signal<AsyncStatus | Custom> | undefined;
  #value: Signal<T | undefined> | undefined;
  #error: Signal<unknown> | undefined;
  #hasValue: Signal<boolean> | undefined;
  #isLoading: Signal<boolean> | undefined;
  #readonly: ReadonlyAsyncState<T, Custom> | undefined;
  #hasLoaded = false;
  /** The task that gave it the server's value. */
  #transferTask: Task<T> | undefined;

  constructor(
    options: AsyncStateOptions<T>,
    readonly owner: () => Owner,
    onChange?: () => void,
  ) {
    this.#options = options;
    this.#onChange = onChange;
    this.snapshot = signal<Snapshot<T, Custom>>({ status: 'initial', value: options.initial });
    this[READER] = this;
  }

  /** A query loads by itself: this starts a load that is due, and says whether there was one. */
  catchUp?(): boolean;
  /** Turns what the loader gave into the value. */
  protected receive?(answer: unknown): T;
  /** What tells this load from the state's others, in the name of a transfer entry. */
  protected variant?(): unknown;

  get status(): Signal<AsyncStatus | Custom> {
    return (this.#status ??= signalOf(this as Reader<T, Custom>, 'status'));
  }

  get value(): Signal<T | undefined> {
    return (this.#value ??= signalOf(this as Reader<T, Custom>, 'value'));
  }

  get error(): Signal<unknown> {
    return (this.#error ??= signalOf(this as Reader<T, Custom>, 'error'));
  }

  get hasValue(): Signal<boolean> {
    return (this.#hasValue ??= signalOf(this as Reader<T, Custom>, 'hasValue'));
  }

  get isLoading(): Signal<boolean> {
    return (this.#isLoading ??= signalOf(this as Reader<T, Custom>, 'isLoading'));
  }

  read(): Snapshot<T, Custom> {
    return this.snapshot();
  }

  retry(): void {
    void this.reload();
  }

  canRetry(): boolean {
    // Read so that a view asks again after a load.
    this.snapshot();
    return !!this.last && !this.owner().ended;
  }

  load(loader: Loader<T>, options: LoadOptions = {}): Promise<Result<T>> {
    checkLoadOptions('load', options);
    return this.start(loader, options, false);
  }

  /** @param isQuiet Status and value stay until it answers, and whoever awaits the last load gets its result. */
  start(loader: Loader<T>, options: LoadOptions, isQuiet: boolean): Promise<Result<T>> {
    const owner = this.owner();
    if (owner.ended) return cancelled();

    const { transferKey } = this.#options;
    const transfer =
      transferKey === undefined
        ? undefined
        : transferFor<T>(owner, transferKey, this.variant?.(), this);
    const transferred = this.#hasLoaded ? undefined : transfer?.take();
    if (!this.#hasLoaded && owner.instance) addState(owner.instance, this);
    this.#hasLoaded = true;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && owner.instance)
      owner.runtime?.emit('load', owner.instance);
    this.last = [loader, options.debounceMs ? { ...options, debounceMs: 0 } : options];

    const task = new Task<T>(owner);
    const observer = this.#observe(task, transfer, isQuiet);
    if (isQuiet) this.task?.settle(task.result);
    // Cancelling runs abort handlers, and each write runs listeners. Either may load again.
    this.#replaceTask(task);
    if (transferred) {
      this.#transferTask = task;
      task.run(() => transferred.value, observer);
    } else {
      if (!isQuiet && options.showLoading !== false && this.task === task) this.write('loading');
      attempt(task, loader, options, observer);
    }
    return task.result;
  }

  distrust(): void {
    if (this.task !== this.#transferTask) return;
    this.reset();
    void this.reload();
  }

  reload(): Promise<Result<T>> {
    return this.last ? this.start(...this.last, false) : cancelled();
  }

  setLoading(): void {
    this.#set('loading');
  }

  setData(value: T): void {
    this.#set(this.statusOf(value), { value });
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
    return (this.#readonly ??= readable(this, this));
  }

  #observe(task: Task<T>, transfer: Transfer<T> | undefined, isQuiet: boolean): TaskObserver<T> {
    let last: Result<T> | undefined;
    const fail = (error: unknown): void => {
      const { status, value } = this.snapshot();
      const stays = isQuiet && value != null && status !== 'loading' && status !== 'initial';
      task.finish({ status: 'error', error });
      this.write(stays ? status : 'error', { error });
      this.owner().report(error, 'load');
    };
    // What comes for a query's old `params` is dropped, though no effect has noticed the new ones.
    const isWanted = (): boolean => !this.catchUp?.();
    return {
      next: (answer): void => {
        if (!isWanted()) return;
        let value: T;
        let status: AsyncStatus;
        try {
          value = this.receive ? this.receive(answer) : answer;
          status = this.statusOf(value);
          transfer?.put(answer);
        } catch (error) {
          fail(error);
          return;
        }
        const repeated = last && typeof value === 'object' ? this.snapshot() : undefined;
        task.settle((last = { status: 'success', value }));
        this.write(status, { value });
        // A stream that emits the same object again has changed it in place. A new snapshot redraws
        // `*vmState`, while the state's signals and listeners see no change.
        if (repeated === this.snapshot()) this.snapshot.set({ ...repeated });
      },
      error: (error): void => {
        if (isWanted()) fail(error);
      },
      complete: (): void => {
        task.finish(last ?? { status: 'success', value: undefined as T });
        if (!last) this.write('empty', { value: undefined });
      },
    };
  }

  statusOf(value: T): AsyncStatus {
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
    const replaced = this.task;
    this.task = task;
    replaced?.cancel();
  }

  #set(status: AsyncStatus | Custom, parts?: Partial<Snapshot<T, Custom>>): void {
    this.#replaceTask(undefined);
    this.write(status, parts);
  }

  /** The value stays unless `parts` has one; the error does not. */
  write(status: AsyncStatus | Custom, parts?: Partial<Snapshot<T, Custom>>): void {
    untracked(() => {
      let next: Snapshot<T, Custom> = {
        status,
        value: this.snapshot().value,
        error: undefined,
        ...parts,
      };
      if (parts && 'value' in parts) {
        next = this.overlay?.receive(next) ?? next;
        if (typeof ngDevMode === 'undefined' || ngDevMode) noteWrite(this);
        this.source = status === 'initial' ? undefined : this.last?.[0];
      }
      this.publish(next);
    });
  }

  /** Must be untracked. */
  publish(next: Snapshot<T, Custom>): void {
    if (this.owner().ended || isSameSnapshot(this.snapshot(), next)) return;
    this.snapshot.set(next);
    this.#onChange?.();
  }
}
