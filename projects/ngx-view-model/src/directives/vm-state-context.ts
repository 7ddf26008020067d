import { signal, untracked, type WritableSignal } from '@angular/core';
import { isFetching, type Reader, type Snapshot } from '../async/readable';

/** The template variables of the element that has `*vmState`. */
export interface VmStateContext<T> {
  /** The source's value. */
  readonly $implicit: T;
  /** The source's value, for the form `*vmState="source as value"`. */
  readonly vmState: T;
  /** True while an earlier value is shown during a load. */
  readonly loading: boolean;
  /** True during any load, including a background reload that leaves the status unchanged. */
  readonly fetching: boolean;
  /**
   * The source's status. The status of a resource, a promise or an Observable is translated to an
   * `AsyncStatus`.
   */
  readonly status: string;
  /**
   * The error, when the element stays on screen despite a failure. That happens after a failed
   * background reload, or with `keepOnError`.
   */
  readonly error: unknown;
  /** Loads the source again, or repeats a command's call. */
  readonly retry: () => void;
}

/**
 * The context of one view. It is not updated once the view is being replaced, so a handler that
 * runs late, such as `blur`, sees what the view showed. In the error slot, `$implicit` is the error.
 */
export class Context implements VmStateContext<unknown> {
  readonly #shown: WritableSignal<Snapshot>;
  readonly #isMain: boolean;
  #reader: Reader;
  readonly retry = (): void => {
    untracked(() => this.#reader.retry?.());
  };

  constructor(snapshot: Snapshot, reader: Reader, isMain: boolean) {
    this.#shown = signal(snapshot);
    this.#reader = reader;
    this.#isMain = isMain;
  }

  update(snapshot: Snapshot, reader: Reader): void {
    this.#reader = reader;
    this.#shown.set(snapshot);
  }

  get $implicit(): unknown {
    return this.status === 'error' && !this.#isMain ? this.error : this.value;
  }
  get vmState(): unknown {
    return this.value;
  }
  get value(): unknown {
    return this.#shown().value;
  }
  get loading(): boolean {
    return this.status === 'loading';
  }
  get fetching(): boolean {
    // The snapshot is read too, since it changes when the directive is given another source.
    return this.loading || isFetching(this.#reader);
  }
  get status(): string {
    return this.#shown().status;
  }
  get error(): unknown {
    return this.#shown().error;
  }
}
