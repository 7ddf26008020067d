import { signal, untracked, type WritableSignal } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import type { AsyncStateOptions, AsyncStatus } from './api';
import { isEmptyByDefault, isSameSnapshot, type Snapshot } from './readable';
import { noteWrite } from './write-times';

/** Optimistic changes, which lie between a state's confirmed value and the one that it shows. */
export interface Overlay<T> {
  /** Gives the snapshot to show, for a confirmed value. */
  project<Custom extends string>(confirmed: Snapshot<T, Custom>): Snapshot<T, Custom>;
  /** The value is now other data than the changes were made for. */
  dataReplaced(): void;
  /** An answer came that may or may not contain the changes. */
  answerSetAside(value: T): void;
}

/** What a state shows: its status, error and confirmed value, and any overlay. Writes must be untracked. */
export class Shown<T, Custom extends string> {
  readonly #snapshot: WritableSignal<Snapshot<T, Custom>>;
  readonly #isEmpty: (value: T) => boolean;
  readonly #owner: () => Owner;
  readonly #onChange: (() => void) | undefined;
  #confirmed: T | undefined;
  #overlay: Overlay<T> | undefined;
  #isProjectionDue = false;

  constructor(options: AsyncStateOptions<T>, owner: () => Owner, onChange?: () => void) {
    this.#confirmed = options.initial;
    this.#snapshot = signal<Snapshot<T, Custom>>({ status: 'initial', value: options.initial });
    this.#isEmpty = options.isEmpty ?? isEmptyByDefault;
    this.#owner = owner;
    this.#onChange = onChange;
  }

  /** The value without the optimistic changes that are pending. */
  get confirmed(): T | undefined {
    return this.#confirmed;
  }

  get overlay(): Overlay<T> | undefined {
    return this.#overlay;
  }

  /** Whether the next read has to apply the overlay's changes first. */
  get isProjectionDue(): boolean {
    return this.#isProjectionDue;
  }

  read(): Snapshot<T, Custom> {
    if (this.#isProjectionDue) untracked(() => this.project());
    return this.#snapshot();
  }

  statusOf(value: T): AsyncStatus {
    try {
      return untracked(() => this.#isEmpty(value)) ? 'empty' : 'success';
    } catch (error) {
      // A 204 gives `null` where the types promise a value.
      if (value == null) return 'empty';
      throw error;
    }
  }

  /** The value stays. */
  setStatus(status: AsyncStatus | Custom, error?: unknown, isEarlierData = false): void {
    this.#publish({ status, value: this.read().value, error, isEarlierData });
  }

  /**
   * @param isSameData Whether pending changes still apply to the new value.
   * @param redraws Whether `*vmState` is redrawn even if nothing differs, since a stream that emits
   * the same object again has changed it in place. Signals and listeners see no change then.
   */
  setValue(status: AsyncStatus, value: T | undefined, isSameData: boolean, redraws = false): void {
    if (this.#owner().ended) return;
    if (typeof ngDevMode === 'undefined' || ngDevMode) noteWrite(this);
    this.#confirmed = value;
    if (!isSameData || value == null) this.#overlay?.dataReplaced();
    const hasChanged = this.#publishConfirmed({ status, value });
    if (redraws && !hasChanged && typeof value === 'object') this.touch();
  }

  /** The load is over, but its answer does not become the value. */
  setAside(answer: T): void {
    this.#overlay?.answerSetAside(answer);
    this.#publish(this.withValue<Custom>({ status: 'success' }, this.read().value));
  }

  /** Edits the confirmed value. @param isShown False if the caller will see to what is shown. */
  confirm(value: T, isShown = true): void {
    if (this.#owner().ended) return;
    this.#confirmed = value;
    if (isShown) this.project();
  }

  /** Shows a value without confirming it. */
  show(value: T): void {
    this.#publish(this.withValue(this.read(), value));
  }

  showError(error: unknown): void {
    this.#publish({ ...this.read(), error });
  }

  setOverlay(overlay: Overlay<T> | undefined): void {
    this.#overlay = overlay;
  }

  /** Shows the confirmed value with the overlay's changes on top. */
  project(): void {
    this.#publishConfirmed(this.withValue(this.#snapshot(), this.#confirmed));
  }

  /** Like `project`, but the work is left to the next read. */
  projectOnRead(): void {
    if (this.#owner().ended) return;
    this.touch();
    this.#isProjectionDue = true;
    this.#onChange?.();
  }

  /** Makes readers look again. */
  touch(): void {
    this.#snapshot.set({ ...this.#snapshot() });
  }

  forget(): void {
    this.#confirmed = undefined;
    this.#isProjectionDue = false;
    this.#snapshot.set({ status: 'initial' });
  }

  /** The status stays, except that it says whether the value is empty. */
  withValue<C extends string>(snapshot: Snapshot<T, C>, value: T | undefined): Snapshot<T, C> {
    const { status } = snapshot;
    const isData = status === 'success' || (status === 'empty' && value !== undefined);
    return { ...snapshot, status: isData ? this.statusOf(value as T) : status, value };
  }

  #publishConfirmed(confirmed: Snapshot<T, Custom>): boolean {
    this.#isProjectionDue = false;
    return this.#publish(this.#overlay?.project(confirmed) ?? confirmed);
  }

  #publish(next: Snapshot<T, Custom>): boolean {
    if (this.#owner().ended || isSameSnapshot(this.#snapshot(), next)) return false;
    this.#snapshot.set(next);
    this.#onChange?.();
    return true;
  }
}
