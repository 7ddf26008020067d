import type { Loader } from '../async/api';
import type { Snapshot } from '../async/readable';
import type { Task } from '../async/task';
import { type AnyState, isUnanswered, reloadQuietly } from '../registry/quiet-reload';
import { loadSame } from './params';

export interface Change<T> {
  readonly apply: (value: T) => T;
  /** False once it is unknown whether the value has it already, or the value is other data. */
  isShown: boolean;
}

/** A state's confirmed value, and the optimistic changes on top of it. It lasts until the last settles. */
export class PendingChanges<T> {
  confirmed: T | undefined;
  readonly #state: AnyState<T>;
  readonly #changes = new Set<Change<T>>();
  /** The loaders whose data the writes may alter, settled ones included. */
  readonly #written = new Set<Loader<T> | undefined>();
  readonly #firstTask: Task<T> | undefined;
  /** Whether the value may differ from the server's once the writes have settled. */
  #needsReload: boolean;

  constructor(state: AnyState<T>) {
    this.#state = state;
    this.confirmed = state.snapshot().value;
    this.#firstTask = state.task;
    this.#needsReload = isUnanswered(state);
    state.overlay = this;
  }

  add(change: Change<T>, shown: T | undefined): void {
    const state = this.#state;
    this.#changes.add(change);
    this.#written.add(state.last?.[0]);
    if (state.source) this.#written.add(state.source);
    if (change.isShown) state.publish(withValue(state, state.snapshot(), shown));
  }

  /** Called by the state with each value that a load or a setter writes. */
  receive(next: Snapshot<T>): Snapshot<T> {
    const { task, source, last } = this.#state;
    const isSameData = task
      ? this.confirmed != null && loadSame(source, last?.[0])
      : next.status !== 'initial';
    if (task) this.#needsReload = true;
    // An answer that overlaps a write may or may not have it, so the one after the writes counts.
    if (!(task && isSameData && this.#isWritten())) this.confirmed = next.value;
    if (!isSameData || this.confirmed == null)
      for (const change of this.#changes) change.isShown = false;
    return this.#project(next);
  }

  /** Takes a change off the screen, when the outcome of its write cannot be known. */
  hide(change: Change<T>): void {
    change.isShown = false;
    this.#needsReload = true;
    this.show();
  }

  /** @param fold Makes it part of the confirmed value. Absent if the write has failed. */
  settle(change: Change<T>, fold?: (value: T) => T): void {
    const state = this.#state;
    this.#changes.delete(change);
    let snapshot = state.snapshot();
    try {
      if (fold && change.isShown && this.confirmed != null) this.confirmed = fold(this.confirmed);
    } catch (error) {
      snapshot = this.#fail(snapshot, error);
    }
    const isLast = !this.#changes.size;
    if (isLast) state.overlay = undefined;
    state.publish(this.#project(snapshot));
    const hasLoaded = !!state.task && state.task !== this.#firstTask;
    if (isLast && (this.#needsReload || hasLoaded) && this.#isWritten()) reloadQuietly(state);
  }

  show(): void {
    this.#state.publish(this.#project(this.#state.snapshot()));
  }

  #isWritten(): boolean {
    const loader = this.#state.last?.[0];
    return [...this.#written].some((written) => loadSame(written, loader) !== false);
  }

  #project(snapshot: Snapshot<T>): Snapshot<T> {
    let value = this.confirmed;
    for (const change of this.#changes) {
      try {
        if (change.isShown && value != null) value = change.apply(value);
      } catch (error) {
        change.isShown = false;
        snapshot = this.#fail(snapshot, error);
      }
    }
    return withValue(this.#state, snapshot, value);
  }

  #fail(snapshot: Snapshot<T>, error: unknown): Snapshot<T> {
    this.#needsReload = true;
    this.#state.owner().report(error, 'load');
    return { ...snapshot, error };
  }
}

export function pendingChangesOf<T>(state: AnyState<T>): PendingChanges<T> | undefined {
  return state.overlay as PendingChanges<T> | undefined;
}

/** The status stays, except that it says whether the value is empty. */
export function withValue<T>(
  state: AnyState<T>,
  snapshot: Snapshot<T>,
  value: T | undefined,
): Snapshot<T> {
  const { status } = snapshot;
  const isData = value !== undefined && (status === 'success' || status === 'empty');
  return { ...snapshot, status: isData ? state.statusOf(value) : status, value };
}
