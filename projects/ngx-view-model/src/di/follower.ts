import {
  computed,
  DestroyRef,
  effect,
  type Injector,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { type Identity, identify } from '../lifetime/identity';
import { type Hold, Instance, instanceOf } from '../lifetime/instance';
import { onEnd } from '../lifetime/on-end';
import type { ViewModelOptions, ViewModelType } from '../lifetime/options';
import { startWhenReady } from '../lifetime/start';

/** The property that leads from a ref to its `Follower`. */
export const FOLLOWER = /* @__PURE__ */ Symbol.for('ngx-view-model ref');

/** What is behind a ref: one hold, which follows a key, `refresh()` and the holder's end. */
export class Follower {
  /** `undefined` until the first read, and again once the key has moved on. */
  value: object | undefined;
  hold: Hold | undefined;
  /** Told, within the call, of each change of `value`. */
  readonly observers = new Set<() => void>();
  readonly identity: Signal<Identity | undefined>;
  readonly #lifetime: DestroyRef;
  readonly #moves = signal(0);
  #id: string | undefined;
  #watchesKey = false;

  constructor(
    type: ViewModelType,
    readonly options: ViewModelOptions,
    readonly holder: Injector,
  ) {
    this.#lifetime = holder.get(DestroyRef);
    // A destroyed environment injector refuses to be a context even for a key that injects nothing.
    const context: Injector = { get: holder.get.bind(holder) };
    this.identity = computed(() => identify(type, options, context), {
      equal: (a, b) => a?.id === b?.id,
    });
    if (typeof options.key !== 'function') untracked(this.identity);
    // A view model releases its holds itself, after its cleanups.
    if (!(holder instanceof Instance)) onEnd(holder, this.#letGo.bind(this));
  }

  get ended(): boolean {
    return this.#lifetime.destroyed;
  }

  /**
   * Makes the signal. It is not a `computed`, which would remember a constructor's error.
   *
   * @param obtain Called, tracked, when there is no value for the current key. It calls `take`
   * or sets `value`.
   */
  asSignal<T>(obtain: (identity: Identity | undefined) => void): Signal<T> {
    const read = (): unknown => {
      if (this.ended && this.value) return this.value;
      const identity = this.identity();
      this.#moves();
      if (!this.value || identity?.id !== this.#id) {
        untracked(this.#forget.bind(this));
        this.#id = identity?.id;
        obtain(identity);
        untracked(this.#announce.bind(this));
      }
      const instance = this.hold?.instance ?? instanceOf(this.value);
      if (instance) (instance.version ??= signal(0))();
      return this.value;
    };
    // The copied symbol is what `isSignal()` looks for.
    return Object.assign(read, this.identity, { [FOLLOWER]: this }) as Signal<T>;
  }

  /** Keeps a new hold, and starts its instance. Must be untracked. */
  take(hold: Hold): void {
    this.#keep(hold);
    if (this.ended) this.#letGo();
    else this.#watchKey();
    try {
      startWhenReady(hold.instance);
    } catch (error) {
      this.#forget();
      throw error;
    }
  }

  #keep(hold: Hold): void {
    this.hold = hold;
    this.value = hold.instance.value;
    hold.moveTo = (next): void => {
      this.#keep(next.hold(this.holder));
      this.#moves.update((count) => count + 1);
      this.#announce();
      hold.instance.release(hold);
    };
  }

  /** Frees the old key's instance even if nothing reads the ref. Only a read builds the next. */
  #watchKey(): void {
    if (this.#watchesKey || typeof this.options.key !== 'function') return;
    this.#watchesKey = true;
    effect(
      () => {
        try {
          if (this.identity()?.id === this.#id) return;
        } catch {
          // The next read throws it.
        }
        untracked(this.#forget.bind(this));
      },
      { injector: this.holder },
    );
  }

  #forget(): void {
    if (!this.value) return;
    this.value = undefined;
    this.#announce();
    this.#letGo();
  }

  #letGo(): void {
    const { hold } = this;
    this.hold = undefined;
    hold?.instance.release(hold);
  }

  #announce(): void {
    for (const observer of this.observers) observer();
  }
}
