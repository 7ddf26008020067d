import { PendingTasks, untracked } from '@angular/core';
import { isObservable, type Observable, type Subscription } from 'rxjs';
import type { Owner } from '../core/counting/owner';
import { getOptional } from '../support/get-optional';
import { guard, isPromiseLike } from '../support/guard';
import { setTimer } from '../support/timer';
import type { Result } from './api';

export type Work<T> = (task: Task<unknown>) => T | PromiseLike<T> | Observable<T>;

export interface TaskObserver<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

type Outcome<T> = Result<T> | Promise<Result<T>>;

/** An arrow function with no parameter, or a plain one, has no way to reach a further argument. */
const SHORT_ARROW = /^(async\s*)?(\(\s*[\w$]*\s*\)|[\w$]+)\s*=>/;

/** The task whose work is being called. It is `undefined` between calls. */
export let currentTask: Task<unknown> | undefined;

/**
 * One load, one write or one call of a command: the only cancellation mechanism of the library. Once
 * it is cancelled, by a call or by its owner's end, nothing of its work is heard again.
 */
export class Task<T> {
  /** It is updated when `isParked` has changed. A callback would keep all that it closes over alive. */
  parkObserver: { update(): void } | undefined;
  #isOver = false;
  #isCancelled = false;
  #isSubscribing = false;
  #isParked = false;
  #outcome: Outcome<T> | undefined;
  // Most tasks are never awaited or aborted, so the promise and the controller are made on demand.
  #result: Promise<Result<T>> | undefined;
  #resolve: ((outcome: Outcome<never>) => void) | undefined;
  #abort: AbortController | undefined;
  #disconnect: (() => void) | undefined;
  #unblock: (() => void) | undefined;
  #subscription: Subscription | undefined;
  #stopTimer: (() => void) | undefined;

  /**
   * The owner must not have ended.
   *
   * @param isAwaited Whether the application is unstable until the first result.
   */
  constructor(
    readonly owner: Owner,
    readonly isAwaited = owner.isAwaited,
    onOwnerEnd?: () => void,
  ) {
    this.block();
    this.#disconnect = owner.onEnd(onOwnerEnd ?? this.cancel.bind(this));
  }

  get result(): Promise<Result<T>> {
    return (this.#result ??= this.#outcome
      ? Promise.resolve(this.#outcome)
      : new Promise((resolve) => (this.#resolve = resolve)));
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  /** Whether a value that comes now is one that the work's Observable gives at once. */
  get isSubscribing(): boolean {
    return this.#isSubscribing;
  }

  get isParked(): boolean {
    return this.#isParked;
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.#isCancelled) this.#abort.abort();
    return this.#abort.signal;
  }

  /** The signal to pass to a user's function as the argument at `position`, if it could read that. */
  signalFor(receiver: (...args: never[]) => unknown, position: number): AbortSignal {
    const isUnreachable = receiver.length <= position && SHORT_ARROW.test(`${receiver}`);
    return isUnreachable ? (undefined as never) : this.signal;
  }

  /** Runs the work. A task may do so again, after an error or for a further page. */
  run<V>(work: Work<V>, observer: TaskObserver<V>): void {
    if (this.#isOver) return;
    const next = (value: V): void => {
      if (!this.#isOver) untracked(() => observer.next(value));
    };
    const error = (thrown: unknown): void => {
      if (!this.#isOver) untracked(() => observer.error(thrown));
    };
    const complete = (): void => {
      if (!this.#isOver) untracked(() => observer.complete());
    };
    const deliver = (value: V): void => {
      next(value);
      complete();
    };

    untracked(() => {
      let output: ReturnType<Work<V>>;
      try {
        output = callAsCurrent(this, work);
      } catch (thrown) {
        error(thrown);
        return;
      }
      if (isPromiseLike(output)) (output as PromiseLike<V>).then(deliver, error);
      else if (!isObservable(output)) deliver(output);
      else if (!this.#isOver) this.#subscribe(output, { next, error, complete });
    });
  }

  /** Waits on a timer that does not itself keep a zone.js application from being stable. */
  after(ms: number, then: () => void): void {
    if (!this.#isOver) this.#stopTimer = setTimer(this.owner.runtime?.zone, then, ms);
  }

  /** Keeps the application, or a server render, waiting for the first result. */
  block(): void {
    if (!this.isAwaited || this.#outcome) return;
    this.#unblock ??= getOptional(this.owner.injector, PendingTasks)?.add();
  }

  /** Says whether its next request waits for its owner to be taken again, and so is not under way. */
  setParked(isParked: boolean): void {
    this.#isParked = isParked;
    if (isParked) this.unblock();
    else this.block();
    this.parkObserver?.update();
  }

  unblock(): void {
    this.#unblock?.();
    this.#unblock = undefined;
  }

  /** Decides `result`, the first time. The work may go on emitting. */
  settle(outcome: Outcome<T>): void {
    this.#outcome ??= outcome;
    this.#resolve?.(outcome as Outcome<never>);
    this.#resolve = undefined;
    this.unblock();
  }

  /** Settles, and hears no more of the work. */
  finish(outcome: Outcome<T>): void {
    this.#isOver = true;
    this.settle(outcome);
    this.#disconnect?.();
    this.#disconnect = undefined;
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#unsubscribe();
  }

  cancel(): void {
    if (this.#isOver) return;
    this.#isCancelled = true;
    this.finish({ status: 'cancelled' });
    const abort = this.#abort;
    if (abort) untracked(() => abort.abort());
  }

  #subscribe<V>(source: Observable<V>, observer: TaskObserver<V>): void {
    this.#isSubscribing = true;
    this.#subscription = source.subscribe(observer);
    this.#isSubscribing = false;
    // It may have emitted, and been cancelled for it, before `subscribe` returned.
    if (this.#isOver) this.#unsubscribe();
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

function callAsCurrent<V>(task: Task<unknown>, work: Work<V>): ReturnType<Work<V>> {
  const outer = currentTask;
  currentTask = task;
  try {
    return work(task);
  } finally {
    currentTask = outer;
  }
}
