import type { AnyState } from '../async/loadable-state';
import type { Snapshot } from '../async/readable';
import type { Overlay } from '../async/shown';
import { invalidateSuccessors } from '../registry/invalidate';
import { lacksChange } from './echo';
import type { WriteListener, WriteOutcome } from './write';
import { WriteQueues } from './write-queues';

/** With more changes than this, the shown value is worked out when it is read, not at each answer. */
const MAX_EAGER_CHANGES = 16;

/** One optimistic change, as its caller describes it. */
export interface ChangeOptions<T, Response> {
  readonly apply: (value: T) => T;
  readonly commit?: (value: T, response: Response) => T;
  /** Changes with the same queue are sent one after another, and so do not overlap. */
  readonly queue?: unknown;
  /**
   * It is present for the change of an entity, which reaches other states by itself. It says whether
   * the change still applies when the state gets other data.
   */
  readonly fitsNewData?: () => boolean;
}

interface Change<T> {
  /** Once the write has succeeded, this is its `commit`. */
  apply: (value: T) => T;
  /** False once the write has failed, or the value is other data, or may have the change already. */
  isShown: boolean;
  isOpen: boolean;
  readonly fitsNewData: (() => boolean) | undefined;
}

/** A state's optimistic changes, in the order of their calls. It lasts until the last has settled. */
export class PendingChanges<T> implements Overlay<T> {
  readonly #state: AnyState<T>;
  /** A change leaves from the front, once it and all before it have settled. */
  readonly #changes: Change<T>[] = [];
  /** The changes that have been folded into the confirmed value while a stream was live. */
  readonly #folded: Change<T>[] = [];
  readonly #setAside: T[] = [];
  readonly #firstQueue: unknown;
  #queues: WriteQueues | undefined;
  #mustTellSuccessors = false;
  readonly #onClosed: (() => void)[] = [];

  /** The pending changes of a state, if it has any. */
  static of<T>(state: AnyState<T>): PendingChanges<T> | undefined {
    return state.shown.overlay as PendingChanges<T> | undefined;
  }

  /**
   * Shows a change, and gives the listener for its write and the state's queues. Must be untracked.
   *
   * @param shown The value with the change, which is absent if the change cannot be shown.
   */
  static add<T, Response>(
    state: AnyState<T>,
    options: ChangeOptions<T, Response>,
    shown: { readonly value: T } | undefined,
  ): { readonly listener: WriteListener<Response>; queues(): WriteQueues } {
    const existing = PendingChanges.of(state);
    const pending = existing ?? new PendingChanges(state, options.queue);
    const overlaps = existing && (options.queue == null || options.queue !== pending.#firstQueue);
    if (overlaps || !shown) state.loads.doubted();

    const { apply, fitsNewData } = options;
    const change: Change<T> = { apply, isShown: !!shown, isOpen: true, fitsNewData };
    pending.#changes.push(change);
    if (shown) state.shown.show(shown.value);
    state.update();
    const listener: WriteListener<Response> = {
      cancelled: (): void => {
        change.isShown = false;
        state.loads.doubted();
        pending.#reproject();
        state.update();
      },
      settled: (outcome) => pending.#settle(change, outcome, options.commit),
    };
    const queues = (): WriteQueues => (pending.#queues ??= new WriteQueues(state.owner().runtime));
    return { listener, queues };
  }

  private constructor(state: AnyState<T>, firstQueue: unknown) {
    this.#state = state;
    this.#firstQueue = firstQueue;
    state.shown.setOverlay(this);
    state.loads.writesOpened();
  }

  /** Resolves when the last change has settled. */
  whenClosed(): Promise<void> {
    return new Promise((resolve) => this.#onClosed.push(resolve));
  }

  project<Custom extends string>(confirmed: Snapshot<T, Custom>): Snapshot<T, Custom> {
    let { value, error } = confirmed;
    for (const change of this.#changes) {
      try {
        if (change.isShown && value != null) value = change.apply(value);
      } catch (thrown) {
        this.#giveUp(change, (error = thrown));
      }
    }
    return this.#state.shown.withValue({ ...confirmed, error }, value);
  }

  dataReplaced(): void {
    for (const change of this.#changes) change.isShown &&= !!change.fitsNewData?.();
    this.#setAside.length = this.#folded.length = 0;
    this.#state.loads.doubted();
  }

  answerSetAside(value: T): void {
    this.#setAside.push(value);
  }

  #settle<Response>(
    change: Change<T>,
    outcome: WriteOutcome<Response>,
    commit: ChangeOptions<T, Response>['commit'],
  ): void {
    const state = this.#state;
    change.isOpen = false;
    if (outcome.status !== 'success') change.isShown = false;
    else if (commit) change.apply = (value): T => commit(value, outcome.response);
    if (outcome.status === 'unknown') state.loads.doubted();
    const mayHaveWritten = outcome.status === 'success' || outcome.status === 'unknown';
    this.#mustTellSuccessors ||= mayHaveWritten && !change.fitsNewData;

    // A plain success changes nothing that is shown.
    const isAsShown = outcome.status === 'success' && !commit;
    const failure = this.#foldSettled();
    if (!this.#changes.length) this.#close(isAsShown && !failure);
    else if (!isAsShown || failure) this.#reproject();
    if (failure) state.shown.showError(failure.error);
    state.update();
  }

  #foldSettled(): { readonly error: unknown } | undefined {
    const { shown, loads } = this.#state;
    let failure: { readonly error: unknown } | undefined;
    while (this.#changes.length && !this.#changes[0].isOpen) {
      const change = this.#changes.shift() as Change<T>;
      try {
        if (!change.isShown || shown.confirmed == null) continue;
        const value = change.apply(shown.confirmed);
        this.#state.noteEdit?.(shown.confirmed, value);
        shown.confirm(value, false);
        if (loads.task) this.#folded.push(change);
      } catch (error) {
        this.#giveUp(change, error);
        failure = { error };
      }
    }
    return failure;
  }

  #close(isAsShown: boolean): void {
    const state = this.#state;
    const { shown, loads } = state;
    // The value that is on screen has the same content, and keeping it redraws nothing.
    if (isAsShown && !this.#setAside.length) shown.confirm(shown.read().value as T, false);
    if (this.#setAside.length && loads.isLive) this.#adoptLastPush();
    else if (this.#setAside.length) loads.doubted();
    shown.setOverlay(undefined);
    loads.writesClosed();
    shown.project();
    for (const resolve of this.#onClosed) resolve();
    const { instance } = state.owner();
    if (instance && this.#mustTellSuccessors) invalidateSuccessors(instance);
  }

  /** A live stream may not repeat what it pushed during the writes, so its last value counts. */
  #adoptLastPush(): void {
    let value = this.#setAside[this.#setAside.length - 1];
    let witnesses: readonly T[] = this.#setAside.filter((pushed) => pushed != null);
    try {
      for (const { apply } of value == null ? [] : this.#folded) {
        if (!witnesses.every((witness) => lacksChange(witness, apply))) continue;
        value = apply(value);
        // A later change may undo this one, as an untick does a tick, so it is judged by the result.
        witnesses = [value];
      }
    } catch (error) {
      this.#state.loads.doubted();
      this.#state.owner().report(error, 'load');
    }
    this.#state.shown.confirm(value, false);
  }

  #reproject(): void {
    const { shown } = this.#state;
    if (this.#changes.length > MAX_EAGER_CHANGES) shown.projectOnRead();
    else shown.project();
  }

  #giveUp(change: Change<T>, error: unknown): void {
    change.isShown = false;
    this.#state.loads.doubted();
    this.#state.owner().report(error, 'load');
  }
}

/**
 * The value that a change would show, or `undefined` if it cannot be shown. It throws what the change
 * throws, and nothing is pending then. Must be untracked.
 */
export function preview<T>(
  state: AnyState<T>,
  apply: (value: T) => T,
): { readonly value: T } | undefined {
  state.catchUp();
  const { value } = state.shown.read();
  // While a query shows the value of its earlier `params`, the change could be meant for either.
  return value != null && state.showsCurrentData ? { value: apply(value) } : undefined;
}
