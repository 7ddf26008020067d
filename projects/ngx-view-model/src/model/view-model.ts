import { ChangeDetectorRef, type Signal, untracked } from '@angular/core';
import { adopt } from '../core/building/adopt';
import { INSTANCE, type Instance } from '../core/instance/instance';
import { missingArgs } from '../errors/lifetime-errors';
import { isPromiseLike } from '../support/guard';
import { peek } from '../support/peek';
import { type Broadcasts, CHANGES } from './changes';

/** Not a private field, which the proxy that `adopt` may return would lack. */
const ABORTS = /* @__PURE__ */ new WeakMap<object, AbortController>();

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
  declare readonly [INSTANCE]: Instance;
  /** @internal */
  declare [CHANGES]: Broadcasts[typeof CHANGES];

  constructor() {
    return adopt(this);
  }

  /** The `args` option. Reading it throws if the instance was created without one. */
  get args(): Signal<Args> {
    const instance = this[INSTANCE];
    if (!instance.args) throw missingArgs(instance);
    return instance.args as Signal<Args>;
  }

  /** True from the moment that disposal starts. */
  get disposed(): boolean {
    return this[INSTANCE].ended;
  }

  /** Aborted at disposal. */
  get abortSignal(): AbortSignal {
    let abort = ABORTS.get(this);
    if (!abort) {
      ABORTS.set(this, (abort = new AbortController()));
      this.addCleanup(abort.abort.bind(abort));
    }
    return abort.signal;
  }

  /** Runs `cleanup` at disposal, or at once if that has happened. Returns a function that withdraws it. */
  addCleanup(cleanup: () => void): () => void {
    return this[INSTANCE].injector.onDestroy(cleanup);
  }

  /** After a plain field changed: redraws the providing component and every view that reads a ref. */
  notifyListeners(): void {
    const { ended, version, holds } = this[INSTANCE];
    if (ended) return;
    untracked(() => {
      version?.update((count) => count + 1);
      for (let hold = holds.first; hold; hold = hold.next) {
        if (hold.provides) peek(hold.holder, ChangeDetectorRef)?.markForCheck();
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
