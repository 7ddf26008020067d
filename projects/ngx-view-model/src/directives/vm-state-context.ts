import { signal, untracked } from '@angular/core';
import type { Snapshot } from '../async/readable';

/** What the main template of `*vmState` can bind. */
export interface VmStateContext<T> {
  readonly $implicit: T;
  /** For `*vmState="source as value"`. */
  readonly vmState: T;
  /** True while an earlier value is shown during a load. */
  readonly loading: boolean;
  readonly status: string;
  readonly error: unknown;
  /** Loads the source again, or repeats a command's call. */
  readonly retry: () => void;
}

/** The one context of all of a directive's views. In the error slot, `$implicit` is the error. */
export class Context implements VmStateContext<unknown> {
  readonly #shown = signal<Snapshot>({ status: 'initial' });
  /** It changes only with the source, and so with the snapshot. */
  #retry: (() => void) | undefined;
  readonly retry = (): void => {
    untracked(() => this.#retry?.());
  };

  /** Called as the view is chosen, so that no view is checked against another status's value. */
  show(snapshot: Snapshot, retry: (() => void) | undefined): void {
    this.#retry = retry;
    this.#shown.set(snapshot);
  }

  get $implicit(): unknown {
    return this.status === 'error' ? this.error : this.value;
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
  get canRetry(): boolean {
    // Read so that the view is told when the source changes.
    this.#shown();
    return !!this.#retry;
  }
}

/** The members that a component in a slot gets, if it declares such inputs. */
export const COMPONENT_INPUTS = ['value', 'status', 'error', 'retry', 'canRetry'];
