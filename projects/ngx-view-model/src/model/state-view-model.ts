import {
  computed,
  signal,
  type Signal,
  untracked,
  type ValueEqualityFn,
  type WritableSignal,
} from '@angular/core';
import { CHANGES } from './changes';
import { ViewModel } from './view-model';

/**
 * A base class for a view model that keeps its state in one immutable value.
 *
 * @example
 * ```ts
 * class CounterVm extends StateViewModel<{ count: number }> {
 *   readonly count = this.select((state) => state.count);
 *
 *   constructor() {
 *     super({ count: 0 });
 *   }
 *
 *   increment(): void {
 *     this.patchState(({ count }) => ({ count: count + 1 }));
 *   }
 * }
 * ```
 */
export abstract class StateViewModel<S, Args = void> extends ViewModel<Args> {
  readonly #state: WritableSignal<S>;
  readonly #equal: ValueEqualityFn<S> | undefined;
  /** The signal's value, for reads that must not be tracked. */
  #current: S;

  // Rest parameters, so that a subclass is not taken for one whose parameters need injecting.
  constructor(...parameters: [initial: S, options?: { readonly equal?: ValueEqualityFn<S> }]) {
    super();
    this.#state = signal((this.#current = parameters[0]));
    this.#equal = parameters[1]?.equal;
  }

  /** The whole state. */
  get state(): Signal<S> {
    return this.#state.asReadonly();
  }

  /** Returns a signal of a part of the state. The signal changes only when that part changes. */
  select<R>(pick: (state: S) => R, options?: { readonly equal?: ValueEqualityFn<R> }): Signal<R> {
    return computed(() => pick(this.#state()), options);
  }

  /**
   * Replaces the state, unless the `equal` option finds the new state equal to the current state.
   */
  protected setState(next: S | ((state: S) => S)): void {
    if (!this.disposed) this.#commit(this.#resolve(next));
  }

  /** Replaces the given fields of the state. */
  protected patchState(patch: Partial<S> | ((state: S) => Partial<S>)): void {
    if (this.disposed) return;
    const fields = this.#resolve(patch);
    this.#commit({ ...this.#current, ...fields });
  }

  #resolve<R>(next: R | ((state: S) => R)): R {
    if (typeof next !== 'function') return next;
    return untracked(() => (next as (state: S) => R)(this.#current));
  }

  #commit(state: S): void {
    const equal = this.#equal;
    if (Object.is(this.#current, state) || (equal && this.#isEqual(equal, state))) return;
    this.#state.set(state);
    this.#current = state;
    this[CHANGES]?.send(state);
  }

  #isEqual(equal: ValueEqualityFn<S>, state: S): boolean {
    return untracked(() => equal(this.#current, state));
  }
}
