import { signal, untracked } from '@angular/core';
import type { Reader, Snapshot } from '../async/readable';

/** What the main template of `*vmState` can bind. */
export interface VmStateContext<T> {
  /** The value. */
  readonly $implicit: T;
  /** For `*vmState="source as value"`. */
  readonly vmState: T;
  /** True while an earlier value is shown during a load. */
  readonly loading: boolean;
  /** The source's status, in the terms of an async state. */
  readonly status: string;
  /** Set in the main template after a failed quiet reload, or with `keepOnError`. */
  readonly error: unknown;
  /** Loads the source again, or repeats a command's call. */
  readonly retry: () => void;
}

/** The one context of all of a directive's views. In the error slot, `$implicit` is the error. */
export class Context implements VmStateContext<unknown> {
  readonly #shown = signal<Snapshot>({ status: 'initial' });
  // These change only with the snapshot or the view.
  #reader: Reader | undefined;
  #isMain = false;
  readonly retry = (): void => {
    untracked(() => this.#reader?.retry?.());
  };

  /** Called as the view is chosen, so that no view is checked against another status's value. */
  show(snapshot: Snapshot, reader: Reader, isMain: boolean): void {
    this.#reader = reader;
    this.#isMain = isMain;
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
  get status(): string {
    return this.#shown().status;
  }
  get error(): unknown {
    return this.#shown().error;
  }
}
