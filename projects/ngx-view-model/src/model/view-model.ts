import { ChangeDetectorRef, computed, type Signal, untracked } from '@angular/core';
import { adopt } from '../core/building/adopt';
import { type Instance, instanceOf } from '../core/instance/instance';
import { missingArgs } from '../errors/lifetime-errors';
import { isPromiseLike } from '../support/guard';
import { getOptional } from '../support/get-optional';
import { type Broadcasts, CHANGES } from './changes';

/** The property of a `ViewModel` that gives its instance, also through a wrapper that inherits from it. */
export const OWN_INSTANCE = /* @__PURE__ */ Symbol();

/**
 * An optional base class for view models. It adds typed arguments, cleanups, and a way to update
 * views after a change to a field that is not a signal.
 *
 * @example
 * ```ts
 * class ClockVm extends ViewModel {
 *   readonly now = signal(Date.now());
 *
 *   onInit(): void {
 *     const timer = setInterval(() => this.now.set(Date.now()), 1000);
 *     this.addCleanup(() => clearInterval(timer));
 *   }
 * }
 * ```
 */
export abstract class ViewModel<Args = void> {
  /** @internal */
  declare readonly [OWN_INSTANCE]: () => Instance;
  /** @internal */
  declare [CHANGES]: Broadcasts[typeof CHANGES];

  constructor() {
    const self = adopt(this);
    // A hidden function, so that a test's comparison or diff does not walk into the library.
    return Object.defineProperty(self, OWN_INSTANCE, { value: instanceOf.bind(undefined, self) });
  }

  /**
   * A signal of the `args` option. Reading the signal throws if the instance was created without
   * `args`.
   */
  get args(): Signal<Args> {
    const instance = this[OWN_INSTANCE]();
    if (instance.args) return instance.args as Signal<Args>;
    const fail = (): never => {
      throw missingArgs(instance);
    };
    // Tools that print an object call its getters, so after construction only the signal throws.
    return instance.stage === 'building' ? fail() : computed(fail);
  }

  /** True from the moment that disposal starts. */
  get disposed(): boolean {
    return this[OWN_INSTANCE]().ended;
  }

  /** An `AbortSignal` that is aborted when the view model is disposed of. */
  get abortSignal(): AbortSignal {
    const instance = this[OWN_INSTANCE]();
    if (!instance.abort) {
      const abort = (instance.abort = new AbortController());
      this.addCleanup(abort.abort.bind(abort));
      // Jest's diff calls this getter, and would crash on the window that jsdom's signal leads to.
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        Reflect.set(abort.signal, Symbol.for('@jest/serializableProperties'), []);
      }
    }
    return instance.abort.signal;
  }

  /**
   * Runs `cleanup` when the view model is disposed of, or at once if it already has been. Call the
   * returned function to unregister `cleanup`.
   */
  addCleanup(cleanup: () => void): () => void {
    return this[OWN_INSTANCE]().injector.onDestroy(cleanup);
  }

  /**
   * Call this method after changing a field that is not a signal. It updates the component that
   * provides the view model, and every view that reads the view model through `injectViewModel`.
   */
  notifyListeners(): void {
    const { ended, version, holds } = this[OWN_INSTANCE]();
    if (ended) return;
    untracked(() => {
      version?.update((count) => count + 1);
      for (const hold of holds) {
        if (hold.provides) getOptional(hold.holder, ChangeDetectorRef)?.markForCheck();
      }
    });
    this[CHANGES]?.send(this);
  }

  /**
   * Runs `change`, then calls `notifyListeners()`. If `change` returns a promise,
   * `notifyListeners()` is called again when the promise settles.
   */
  mutate<R>(change: () => R): R {
    const notify = this.notifyListeners.bind(this);
    try {
      const result = change();
      return isPromiseLike(result) ? (Promise.resolve(result).finally(notify) as R) : result;
    } finally {
      notify();
    }
  }
}
