import { PendingTasks, untracked } from '@angular/core';
import { isObservable, type Observable, type Subscription } from 'rxjs';
import type { Owner } from '../core/counting/owner';
import { guard, isPromiseLike } from '../support/guard';
import { getOptional } from '../support/get-optional';
import { setTimer } from '../support/timer';
import type { Result } from './api';

export type Work<T> = (abort: AbortSignal) => T | PromiseLike<T> | Observable<T>;

export interface TaskObserver<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/**
 * One load or one call of a command: the only cancellation mechanism of the library. Once it is
 * cancelled, by a call or by its owner's end, nothing of its work is heard again.
 */
export class Task<T> {
  readonly result: Promise<Result<T>>;
  /** `undefined` once it is over. A state keeps its last task, which must then weigh little. */
  #abort: AbortController | undefined = new AbortController();
  #disconnect: (() => void) | undefined;
  #resolve: ((result: Result<T> | Promise<Result<T>>) => void) | undefined;
  #unblock: (() => void) | undefined;
  #subscription: Subscription | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** The owner must not have ended. */
  constructor(
    readonly owner: Owner,
    onOwnerEnd?: () => void,
  ) {
    this.result = new Promise((resolve) => (this.#resolve = resolve));
    if (owner.isAwaited) this.#unblock = getOptional(owner.injector, PendingTasks)?.add();
    this.#disconnect = owner.onEnd(onOwnerEnd ?? this.cancel.bind(this));
  }

  /** Whether `result` is decided. The work may go on emitting. */
  get isSettled(): boolean {
    return !this.#resolve;
  }

  /** Runs the work. A task may do so again after an error. */
  run(work: Work<T>, observer: TaskObserver<T>): void {
    const abort = this.#abort?.signal;
    if (!abort) return;
    const whileWanted =
      <A>(handle: (arg: A) => void) =>
      (arg: A): void => {
        if (this.#abort) untracked(handle.bind(observer, arg));
      };
    const next = whileWanted(observer.next);
    const error = whileWanted(observer.error);
    const complete = whileWanted<void>(observer.complete);
    const deliver = (value: T): void => {
      next(value);
      complete();
    };

    untracked(() => {
      let output: ReturnType<Work<T>>;
      try {
        output = withAbort(abort, work);
      } catch (thrown) {
        error(thrown);
        return;
      }
      if (isPromiseLike(output)) (output as PromiseLike<T>).then(deliver, error);
      else if (!isObservable(output)) deliver(output);
      else if (this.#abort) this.#keep(output.subscribe({ next, error, complete }));
    });
  }

  /** Waits on a timer that does not itself keep a zone.js application from being stable. */
  after(ms: number, then: () => void): void {
    if (this.#abort) this.#timer = setTimer(this.owner.runtime?.zone, then, ms);
  }

  /** Stops keeping the application, or a server render, waiting. */
  unblock(): void {
    this.#unblock?.();
    this.#unblock = undefined;
  }

  /** Resolves `result`, the first time. */
  settle(result: Result<T> | Promise<Result<T>>): void {
    this.#resolve?.(result);
    this.#resolve = undefined;
    this.unblock();
  }

  /** Settles, and hears no more of the work. */
  finish(result: Result<T>): void {
    this.#abort = undefined;
    this.settle(result);
    this.#disconnect?.();
    this.#disconnect = undefined;
    clearTimeout(this.#timer);
    this.#unsubscribe();
  }

  cancel(): void {
    const abort = this.#abort;
    if (!abort) return;
    this.finish({ status: 'cancelled' });
    untracked(abort.abort.bind(abort));
  }

  #keep(subscription: Subscription): void {
    this.#subscription = subscription;
    // It may have emitted, and been cancelled for it, before `subscribe` returned.
    if (!this.#abort) this.#unsubscribe();
  }

  #unsubscribe(): void {
    const subscription = this.#subscription;
    if (!subscription) return;
    this.#subscription = undefined;
    guard(subscription.unsubscribe.bind(subscription), (error) => {
      this.owner.report(error, 'cleanup');
    });
  }
}

export function cancelled<T>(): Promise<Result<T>> {
  return Promise.resolve({ status: 'cancelled' });
}

/** The signal of the task whose work is being called. `undefined` between calls. */
export let currentAbort: AbortSignal | undefined;

function withAbort<R>(abort: AbortSignal, work: (abort: AbortSignal) => R): R {
  const outer = currentAbort;
  currentAbort = abort;
  try {
    return work(abort);
  } finally {
    currentAbort = outer;
  }
}
