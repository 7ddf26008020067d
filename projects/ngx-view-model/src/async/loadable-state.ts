import { type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { Owner } from '../core/counting/owner';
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
import { type ActivitySource, announce, type Busy } from './busy';
import { keepIdentity } from './keep-identity';
import { type LoadKind, type LoadRequest, LoadState } from './load-state';
import { whenHeld } from './presence';
import { readable, type Reader, READER, signalOf, type Snapshot } from './readable';
import { type Reloadable, Reloads } from './reloads';
import { Shown } from './shown';
import { cancelled, Task, type TaskObserver } from './task';
import { type Claimant, type Transfer, transferFor } from './transfer';

/** The property that leads from an `AsyncViewModel` to the state that it is. */
export const LOADABLE = /* @__PURE__ */ Symbol();

export type AnyState<T = unknown> = LoadableState<T, string>;

/** How data came into a state: from a load, from the server's render, as a further page, or by a setter. */
export type Arrival = 'loaded' | 'transferred' | 'page' | 'set';

/** The state behind an `asyncState`, a query or an `AsyncViewModel`, but not behind a read-only view. */
export function loadableOf<T>(value: unknown): AnyState<T> | undefined {
  if (value instanceof LoadableState) return value as AnyState<T>;
  return (value as { readonly [LOADABLE]?: AnyState<T> } | null | undefined)?.[LOADABLE];
}

/** Only the library's own states and commands have one. For an `AsyncViewModel`, it is the state behind it. */
export function ownReaderOf(value: unknown): Reader | undefined {
  return (
    loadableOf(value) ?? (value as { readonly [READER]?: Reader } | null | undefined)?.[READER]
  );
}

/**
 * The implementation of `AsyncState`. It runs loads, tells `loads` what has happened, and puts the
 * outcome in `shown`. The members beyond `AsyncState` must be called untracked.
 */
export class LoadableState<T, Custom extends string>
  implements AsyncState<T, Custom>, Reader<T, Custom>, Reloadable<T>, Claimant, ActivitySource
{
  declare readonly [READER]: Reader<T, Custom>;
  readonly loads = new LoadState<T>();
  readonly shown: Shown<T, Custom>;
  readonly #options: AsyncStateOptions<T>;
  // These are made on first use. A state that only `*vmState` reads needs none of its signals.
  #status: Signal<AsyncStatus | Custom> | undefined;
  #value: Signal<T | undefined> | undefined;
  #error: Signal<unknown> | undefined;
  #hasValue: Signal<boolean> | undefined;
  #isLoading: Signal<boolean> | undefined;
  #isFetching: WritableSignal<boolean> | undefined;
  #isWriting: WritableSignal<boolean> | undefined;
  #readonly: ReadonlyAsyncState<T, Custom> | undefined;
  #reloads: Reloads<T> | undefined;
  #observer: ((arrival?: Arrival) => void) | undefined;
  #isListed = false;
  #hasLoaded = false;
  /** Whether the value is the server's, and nothing has been loaded or set since. */
  #isTransferred = false;

  constructor(
    options: AsyncStateOptions<T>,
    readonly owner: () => Owner,
    onChange?: () => void,
  ) {
    this.#options = options;
    this.shown = new Shown(options, owner, onChange);
    this[READER] = this;
  }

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

  load(loader: Loader<T>, options: LoadOptions = {}): Promise<Result<T>> {
    checkLoadOptions('load', options);
    const request: LoadRequest<T> = {
      data: loader,
      params: this.loads.request?.params,
      showsLoading: options.showLoading !== false,
      send: (task, observer) =>
        attempt(task, () => loader(task.signalFor(loader, 0)), options, observer),
    };
    return untracked(() => this.start(request, 'shown', options.debounceMs))?.result ?? cancelled();
  }

  reload(): Promise<Result<T>> {
    const { request } = this.loads;
    return untracked(() => request && this.start(request, 'shown'))?.result ?? cancelled();
  }

  setLoading(): void {
    this.#setStatus('loading');
  }

  setData(value: T): void {
    this.setValue(this.shown.statusOf(value), value);
  }

  setEmpty(): void {
    this.setValue('empty', undefined);
  }

  setError(error: unknown): void {
    this.#setStatus('error', error);
  }

  setStatus(status: Custom): void {
    this.#setStatus(status);
  }

  reset(): void {
    this.#overwrite('reset', () => this.shown.setValue('initial', this.#options.initial, false));
  }

  asReadonly(): ReadonlyAsyncState<T, Custom> {
    return (this.#readonly ??= readable(this, this));
  }

  read(): Snapshot<T, Custom> {
    return this.shown.read();
  }

  isFetching(): boolean {
    const isFetching = (this.#isFetching ??= signal(this.loads.isFetching))();
    return isFetching && !this.owner().ended;
  }

  /** Whether an optimistic write is open. It tracks. */
  isWriting(): boolean {
    return (this.#isWriting ??= signal(this.loads.hasOpenWrites))();
  }

  isBusyWith(kind: Busy): boolean {
    return kind === 'running'
      ? this.loads.hasOpenWrites
      : kind === 'fetching' && this.loads.isFetching;
  }

  retry(): void {
    void this.reload();
  }

  canRetry(): boolean {
    // This is read so that a view asks again after a load.
    this.shown.read();
    return !!this.loads.request && !this.owner().ended;
  }

  /** The result of the reload that is under way or about to start, if one can be waited for. */
  get pendingResult(): Promise<Result<T>> | undefined {
    const { loads } = this;
    return this.#reloads?.result ?? (loads.expectsAnswer ? loads.task?.result : undefined);
  }

  /** Whether an edit that is made now is meant for the value that is shown. */
  get showsCurrentData(): boolean {
    return true;
  }

  get reloads(): Reloads<T> {
    return (this.#reloads ??= new Reloads(this));
  }

  /** Owes a quiet reload. @param isAway Whether that must wait for the owner's return. */
  invalidate(isAway: boolean): void {
    // A load for new `params` that has just begun is as good.
    if (this.catchUp()) return;
    this.loads.invalidated();
    if (isAway) this.loads.wentAway();
    this.update();
  }

  /** Called with the confirmed value before and after each edit, and each write that is folded in. */
  noteEdit?(before: T | undefined, after: T | undefined): void;

  /** Makes the state known to its owner, so that invalidation and eviction reach it. */
  list(): void {
    if (!this.#isListed) this.owner().list(this);
    this.#isListed = true;
  }

  /** Drops the value of a state that has ended. */
  forget(): void {
    this.shown.forget();
  }

  catchUp(): boolean {
    return false;
  }

  repeat(kind: LoadKind): void {
    const { request, canReloadQuietly } = this.loads;
    if (request && canReloadQuietly) this.start(request, kind);
  }

  taken(): boolean {
    if (this.catchUp()) return true;
    if (!this.loads.hasFailed) return false;
    this.repeat(this.shown.read().status === 'error' ? 'shown' : 'quiet');
    return true;
  }

  returned(): void {
    this.loads.returned();
    this.update();
  }

  distrust(): void {
    if (!this.#isTransferred) return;
    this.reset();
    void this.reload();
  }

  /** Acts on what `loads` now says. Call it after every event. */
  update(): void {
    const { loads } = this;
    this.list();
    if (this.#reloads || loads.debt !== 'none' || loads.hasFailed) this.reloads.update();
    this.#isFetching?.set(loads.isFetching);
    this.#isWriting?.set(loads.hasOpenWrites);
    announce(this);
    this.#observer?.();
  }

  /** Calls back now and after every event. A state has at most one observer. */
  observe(observer: (arrival?: Arrival) => void): void {
    this.#observer = observer;
    observer();
  }

  /** Call it as soon as new data has become the confirmed value, before `update`. */
  protected arrived(arrival: Arrival): void {
    this.#observer?.(arrival);
  }

  /** Turns what the loader gave into the value. */
  protected toValue(answer: unknown): T {
    return answer as T;
  }

  /** Called just before an answer becomes the value. */
  protected accept?(answer: unknown, isTransferred: boolean): void;

  protected setValue(status: AsyncStatus, value: T | undefined): void {
    this.#overwrite('valueSet', () => {
      this.shown.setValue(status, value, true);
      this.arrived('set');
    });
  }

  protected start(request: LoadRequest<T>, kind: LoadKind, debounceMs = 0): Task<T> | undefined {
    const owner = this.owner();
    if (owner.ended) return undefined;
    const { loads } = this;
    const { transferKey } = this.#options;
    const transfer =
      transferKey === undefined
        ? undefined
        : transferFor<T>(owner, transferKey, request.params, this);
    const transferred = this.#hasLoaded ? undefined : transfer?.take();
    this.#hasLoaded = true;
    this.#isTransferred = !!transferred;
    this.list();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && owner.instance) {
      owner.runtime?.emit('load', owner.instance);
    }

    const isQuiet = kind !== 'shown';
    const task = new Task<T>(owner, owner.isAwaited && (kind === 'shown' || kind === 'quiet'));
    task.parkObserver = this;
    const replaced = loads.task;
    // Whoever awaits a load that is started again gets the result of the new one.
    if (isQuiet && loads.isUnanswered) replaced?.settle(task.result);
    loads.started(request, task, kind, debounceMs > 0);
    // Cancelling runs abort handlers, and each write runs listeners. Either may load again.
    replaced?.cancel();
    if (!isQuiet && !transferred && request.showsLoading && loads.task === task) {
      this.shown.setStatus('loading', undefined, this.showsEarlierData);
    }
    this.update();

    const observer = this.#observe(
      task,
      transfer,
      isQuiet,
      transferred && (transferred.at ?? Date.now()),
    );
    const send = (): void => request.send(task, observer, isQuiet);
    if (transferred) task.run(() => transferred.value, observer);
    else if (debounceMs) this.#sendAfter(debounceMs, task, send);
    else send();
    return task;
  }

  /** Whether the value is known to belong to other `params` than the current ones. */
  protected get showsEarlierData(): boolean {
    return false;
  }

  #sendAfter(debounceMs: number, task: Task<T>, send: () => void): void {
    task.after(debounceMs, () =>
      whenHeld(task, () => {
        this.loads.sent();
        this.update();
        send();
      }),
    );
  }

  #observe(
    task: Task<T>,
    transfer: Transfer<T> | undefined,
    isQuiet: boolean,
    transferredAt: number | undefined,
  ): TaskObserver<T> {
    let hasAnswered = false;
    // What comes for a query's old `params` is dropped, though no effect has noticed the new ones.
    return {
      next: (answer): void => {
        if (this.catchUp()) return;
        try {
          const value = this.toValue(answer);
          const status = this.shown.statusOf(value);
          transfer?.put(answer);
          this.#answer(task, answer, status, value, isQuiet, transferredAt);
          hasAnswered = true;
        } catch (error) {
          this.#fail(task, error, isQuiet);
        }
      },
      error: (error): void => {
        if (!this.catchUp()) this.#fail(task, error, isQuiet);
      },
      complete: (): void => {
        if (!hasAnswered) this.#endWithoutAnswer(task, isQuiet);
        // A listener may have started another load by now.
        if (task.isOver) return;
        task.finish({ status: 'cancelled' });
        this.loads.completed();
        this.update();
      },
    };
  }

  #answer(
    task: Task<T>,
    answer: unknown,
    status: AsyncStatus,
    given: T,
    isQuiet: boolean,
    transferredAt?: number,
  ): void {
    const { loads, shown } = this;
    const { confirmed } = shown;
    const isRepeat = loads.isLive;
    const isAccepted = !loads.distrustsAnswer || confirmed == null;
    const value = isQuiet && isAccepted ? keepIdentity(confirmed, given) : given;
    loads.answered(Math.min(transferredAt ?? Infinity, Date.now()), isAccepted);
    // The load is given time to complete, so that its signal is not aborted after its answer.
    if (loads.debt === 'due') this.reloads.waitForNextTick();
    task.settle({ status: 'success', value });
    if (isAccepted) {
      this.accept?.(answer, transferredAt !== undefined);
      shown.setValue(status, value, false, isRepeat);
      this.arrived(transferredAt === undefined ? 'loaded' : 'transferred');
    } else {
      shown.setAside(value);
    }
    this.update();
  }

  #endWithoutAnswer(task: Task<T>, isQuiet: boolean): void {
    const { status, value } = this.shown.read();
    if (!isQuiet || this.#awaitsFirstAnswer(status)) {
      this.#answer(task, undefined, 'empty', undefined as T, false);
      return;
    }
    task.finish({ status: 'success', value: value as T });
    this.loads.failed(false);
    this.update();
  }

  #fail(task: Task<T>, error: unknown, isQuiet: boolean): void {
    const { status, value } = this.shown.read();
    const stays = isQuiet && value != null && !this.#awaitsFirstAnswer(status);
    task.finish({ status: 'error', error });
    this.loads.failed(true);
    this.shown.setStatus(stays ? status : 'error', error);
    this.owner().report(error, 'load');
    this.update();
  }

  /** Whether a quiet load stands in for one that was asked for. With `showLoading: false`, no status says so. */
  #awaitsFirstAnswer(status: string): boolean {
    if (status === 'loading' || status === 'initial') return true;
    return status !== 'error' && this.showsEarlierData;
  }

  #setStatus(status: AsyncStatus | Custom, error?: unknown): void {
    this.#overwrite('statusSet', () => this.shown.setStatus(status, error));
  }

  /** Every setter cancels the load in flight. */
  #overwrite(event: 'valueSet' | 'statusSet' | 'reset', write: () => void): void {
    untracked(() => {
      const { task } = this.loads;
      this.#isTransferred = false;
      this.list();
      this.loads[event]();
      task?.cancel();
      write();
      this.update();
    });
  }
}
