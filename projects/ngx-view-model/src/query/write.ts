import type { Observable } from 'rxjs';
import { abortError } from '../async/queued';
import { Task, type Work } from '../async/task';
import type { Owner } from '../core/counting/owner';
import type { Runtime } from '../core/instance/instance';
import { isPromiseLike } from '../support/guard';

export type Send<Response> = (abort: AbortSignal) => PromiseLike<Response> | Observable<Response>;

/** How a write ended. `'unknown'` means that the server may or may not have taken it. */
export type WriteOutcome<Response> =
  | { readonly status: 'success'; readonly response: Response }
  | { readonly status: 'failure' | 'unknown' | 'unsent' };

/** A change that is shown while its write is open. */
export interface WriteListener<Response> {
  /** The write was cancelled, but its promise may still tell the outcome. */
  cancelled(): void;
  settled(outcome: WriteOutcome<Response>): void;
}

/** Called just before a write's change is taken back. The function that it gives is called just after. */
type UndoObserver = () => () => void;

const UNDO_OBSERVERS = /* @__PURE__ */ new WeakMap<Runtime, Set<UndoObserver>>();

/** Returns a function that removes the observer. */
export function observeUndos(runtime: Runtime, observer: UndoObserver): () => void {
  const observers = UNDO_OBSERVERS.get(runtime) ?? new Set();
  UNDO_OBSERVERS.set(runtime, observers.add(observer));
  return () => observers.delete(observer);
}

/**
 * One optimistic write. Like a call that finishes after its owner, it belongs to the application.
 * A promise settles `result` even after a cancellation, since it may ignore the signal.
 */
export class Write<Response> {
  readonly result: Promise<Response>;
  readonly listeners = new Set<WriteListener<Response>>();
  readonly #application: Owner;
  readonly #send: Send<Response>;
  readonly #callerSignal: AbortSignal | undefined;
  #resolve!: (response: Response) => void;
  #reject!: (error: unknown) => void;
  #task: Task<Response> | undefined;
  #isPromise = false;
  #isSettled = false;

  /** @param caller The call of a command, which cancels the write along with itself. */
  constructor(application: Owner, send: Send<Response>, caller: Task<unknown> | undefined) {
    this.#application = application;
    this.#send = send;
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#callerSignal = caller?.signal;
    this.#callerSignal?.addEventListener('abort', this.#cancel);
  }

  get isSettled(): boolean {
    return this.#isSettled;
  }

  start(): void {
    if (this.#isSettled) return;
    if (this.#application.ended || this.#callerSignal?.aborted) return this.#cancel();
    const task = (this.#task = new Task<Response>(this.#application, true, this.#cancel));
    let last: { readonly response: Response } | undefined;
    const work: Work<Response> = () => {
      const output = this.#send(task.signalFor(this.#send, 0));
      if (!isPromiseLike(output)) return output;
      this.#isPromise = true;
      // It is adopted once, since a lazy promise does its work for each `then`.
      const promise = Promise.resolve(output as PromiseLike<Response>);
      promise.then(this.#succeed.bind(this), this.#fail.bind(this));
      return promise;
    };
    task.run(work, {
      next: (response) => (last = { response }),
      error: (error) => this.#fail(error),
      complete: (): void => {
        if (last) return this.#succeed(last.response);
        this.#settle({ status: 'unknown' });
        this.#resolve(undefined as Response);
      },
    });
  }

  /** Cancels a write that has not been sent. */
  drop(): void {
    this.#abandon('unsent', abortError(true));
  }

  readonly #cancel = (): void => {
    if (this.#isSettled) return;
    if (!this.#task) return this.#abandon('unsent', abortError());
    this.#task.cancel();
    if (!this.#isPromise) return this.#abandon('unknown', abortError());
    this.result.catch(() => undefined);
    this.#tell(true, (listener) => listener.cancelled());
  };

  #abandon(status: 'unsent' | 'unknown', error: Error): void {
    // Whoever cancelled it no longer waits for it.
    this.result.catch(() => undefined);
    this.#settle({ status });
    this.#reject(error);
  }

  #succeed(response: Response): void {
    this.#settle({ status: 'success', response });
    this.#resolve(response);
  }

  #fail(error: unknown): void {
    // After a cancellation, a failure may be no more than the abort.
    this.#settle({ status: this.#task?.isOver ? 'unknown' : 'failure' });
    this.#reject(error);
  }

  #settle(outcome: WriteOutcome<Response>): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    this.#callerSignal?.removeEventListener('abort', this.#cancel);
    // Listeners go first, so that a reload of theirs keeps the application from being stable.
    this.#tell(outcome.status !== 'success', (listener) => listener.settled(outcome));
    this.#task?.finish({ status: 'cancelled' });
  }

  #tell(isUndo: boolean, call: (listener: WriteListener<Response>) => void): void {
    const { runtime } = this.#application;
    const observers = isUndo && runtime ? UNDO_OBSERVERS.get(runtime) : undefined;
    const afterwards = [...(observers ?? [])].map((observer) => observer());
    try {
      for (const listener of this.listeners) call(listener);
    } finally {
      for (const done of afterwards) done();
    }
  }
}
