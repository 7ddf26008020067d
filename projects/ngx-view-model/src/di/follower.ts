import { DestroyRef, type Injector, signal, type Signal, untracked } from '@angular/core';
import { cycleThrough } from '../core/counting/cycles';
import { hold, release } from '../core/counting/holds';
import { RUNTIME } from '../core/counting/runtime';
import { lastingEffect } from '../core/hooks/lasting-effect';
import { start } from '../core/hooks/start';
import type { Blueprint } from '../core/instance/blueprint';
import type { Identity } from '../core/instance/identity';
import { type Hold, type Instance, instanceBehind, instanceOf } from '../core/instance/instance';
import { onEnd } from '../core/instance/on-end';
import { codeOf, NG_RESOURCE_IN_PARAMS } from '../errors/angular-codes';
import { effectOnce } from '../support/effect-once';
import { getOptional } from '../support/get-optional';
import { trackArrival } from './arrivals';
import { blockedByParams, unblockResourcesOf } from './resource-params';
import type { ReadKey } from './track-key';

/** The property that leads from a ref to its `Follower`. */
export const FOLLOWER = /* @__PURE__ */ Symbol.for('ngx-view-model ref');

/** What is behind a ref: one hold, which follows a key, `refresh()` and the holder's end. */
export class Follower {
  /** `undefined` until the first read, and again once the key has moved on. */
  value: object | undefined;
  hold: Hold | undefined;
  /** Whether a read before the first render might find inputs that are not set. */
  mayNeedInputs: boolean;
  readonly #lifetime: DestroyRef;
  readonly #moves = signal(0);
  #id: string | undefined;
  #observers: Set<() => void> | undefined;
  #stopKeyWatcher: (() => void) | undefined;

  /**
   * @param obtain Called, tracked, when there is no value for the current key. It calls `take` or
   * `showProvided`, or sets `value`.
   */
  constructor(
    readonly blueprint: Blueprint,
    readonly holder: Injector,
    readonly readKey: ReadKey,
    private readonly obtain: (identity: Identity | undefined) => void,
  ) {
    this.#lifetime = holder.get(DestroyRef);
    this.mayNeedInputs =
      typeof blueprint.key === 'function' || typeof blueprint.args === 'function';
    // A view model releases its holds itself, after its cleanups.
    if (this.ended || instanceBehind(holder)) return;
    // This is never withdrawn, so it does without the set that `onEnd` would keep for each holder.
    this.#lifetime.onDestroy(() => {
      this.#letGo();
      this.#stopKeyWatcher?.();
    });
  }

  /** Each is called as soon as `value` has changed. Most refs have none. */
  get observers(): Set<() => void> {
    return (this.#observers ??= new Set());
  }

  get ended(): boolean {
    return this.#lifetime.destroyed;
  }

  get instance(): Instance | undefined {
    return this.hold?.instance ?? instanceOf(this.value);
  }

  /** This is not a `computed`, which would remember a constructor's error. */
  read(): object | undefined {
    if (this.ended && this.value) return this.value;
    const identity = this.readKey();
    this.#moves();
    if (!this.value || identity?.id !== this.#id) {
      if (this.value) untracked(this.forget.bind(this));
      this.#id = identity?.id;
      try {
        this.obtain(identity);
      } catch (error) {
        throw this.#fail(error);
      }
      if (this.#observers) untracked(this.#announce.bind(this));
    }
    const { instance } = this;
    // Only a `ViewModel` can notify, so a plain class needs no signal for that.
    if (instance?.value && 'notifyListeners' in instance.value) (instance.version ??= signal(0))();
    return this.value;
  }

  asSignal<T>(): Signal<T> {
    // The copied symbol is what `isSignal()` looks for.
    const ref = Object.assign(this.read.bind(this), this.#moves.asReadonly(), { [FOLLOWER]: this });
    return ref as unknown as Signal<T>;
  }

  /** Keeps a new hold, and starts its instance. Must be untracked. */
  take(taken: Hold): void {
    const isNew = taken.instance.stage === 'built';
    this.#keep(taken);
    if (this.ended) this.#letGo();
    else this.#watchKey();
    try {
      start(taken.instance);
    } catch (error) {
      this.forget();
      throw error;
    }
    if (isNew) unblockResourcesOf(this.value);
  }

  /**
   * Shows what a provider has, and holds it if it is shared. Must be untracked.
   *
   * @param moves Whether the provider can move to another instance.
   */
  showProvided(value: object | undefined, moves: boolean): void {
    this.value = value;
    const instance = instanceOf(value);
    if (!instance) return;
    if (!instance.scope || this.ended || cycleThrough(this.holder, instance)) {
      start(instance);
      return;
    }
    const taken = hold(instance, this.holder);
    this.take(taken);
    if (!moves) taken.moveTo = undefined;
  }

  /** Moves from one private instance of a provider's to the next. Must be untracked. */
  switchTo(value: object): void {
    if (value === this.value) return;
    this.value = value;
    this.#announceMove();
  }

  /** Lets go of the instance. The next read obtains one again. Must be untracked. */
  forget(): void {
    if (!this.value) return;
    this.value = undefined;
    this.#announce();
    this.#letGo();
  }

  /** Makes the reader try again once an instance of the class has been built, by anybody. */
  #fail(error: unknown): unknown {
    const { type } = this.blueprint;
    const runtime = getOptional(this.holder, RUNTIME);
    if (runtime) trackArrival(runtime, type);
    if (codeOf(error) !== NG_RESOURCE_IN_PARAMS) return error;
    // The constructor works anywhere but in a resource's `params`, so an effect builds it next.
    const readAgain = (): void => void this.read();
    effectOnce(this.holder, readAgain);
    return blockedByParams(type, error, readAgain);
  }

  #keep(kept: Hold): void {
    this.hold = kept;
    this.value = kept.instance.value;
    kept.isOutdated = this.#hasKeyMoved;
    kept.moveTo = (next): void => {
      if (next) this.#keep(hold(next, this.holder, kept.provides));
      else if (this.hold === kept) this.value = this.hold = undefined;
      this.#announceMove();
      release(kept);
    };
  }

  readonly #hasKeyMoved = (): boolean => {
    try {
      return this.readKey()?.id !== this.#id;
    } catch {
      // The next read throws it.
      return true;
    }
  };

  /** Frees the old key's instance even if nothing reads the ref. Only a read builds the next. */
  #watchKey(): void {
    if (this.#stopKeyWatcher || typeof this.blueprint.key !== 'function') return;
    this.#stopKeyWatcher = lastingEffect(this.holder, () => {
      if (this.#hasKeyMoved()) untracked(this.forget.bind(this));
    });
    if (instanceBehind(this.holder)) onEnd(this.holder, this.#stopKeyWatcher);
  }

  #letGo(): void {
    const kept = this.hold;
    this.hold = undefined;
    if (!kept) return;
    // No visitor comes back to a server render, which would wait for an abandoned instance's loads.
    if (
      typeof ngServerMode !== 'undefined' &&
      ngServerMode &&
      kept.instance.keepAliveMs < Infinity
    ) {
      kept.instance.keepAliveMs = 0;
    }
    release(kept);
  }

  #announceMove(): void {
    this.#moves.update((count) => count + 1);
    this.#announce();
  }

  #announce(): void {
    for (const observer of this.#observers ?? []) observer();
  }
}
