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
 * An optional base class: typed arguments, cleanups, and change notification for plain fields.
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

  /** The `args` option. Reading the signal throws if the instance was created without one. */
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

  /** Aborted at disposal. */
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

  /** Runs `cleanup` at disposal, or at once if that has happened. Returns a function that withdraws it. */
  addCleanup(cleanup: () => void): () => void {
    return this[OWN_INSTANCE]().injector.onDestroy(cleanup);
  }

  /** After a plain field changed: redraws the providing component and every view that reads a ref. */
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

  /** Runs `change`, then `notifyListeners()`; for an asynchronous change, again when it settles. */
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
