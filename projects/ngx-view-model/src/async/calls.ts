import { signal, untracked } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import type { Result } from './api';
import { type ActivitySource, announce, type Busy } from './busy';
import type { CallLifetime } from './call-lifetime';
import { isDropped, listQueue, type Queue } from './queued';
import { isSameSnapshot, type Reader, type Snapshot } from './readable';
import { cancelled, Task, type Work } from './task';
import { noteWrite } from './write-times';

type Outcome<T> = Snapshot<T, never>;

/** The running and the queued calls of one command, and the status that they add up to. */
export class Calls<Input, T> implements Reader<T, never>, Queue, ActivitySource {
  readonly read = signal<Outcome<T>>({ status: 'initial' }, { equal: isSameSnapshot });
  /** Oldest first. */
  readonly #open = new Map<Task<T>, Input>();
  readonly #running = new Set<Task<T>>();
  /** What shows when nothing runs. */
  #outcome: Outcome<T> = { status: 'initial' };
  /** The call that `retry` repeats: the one that failed, else the latest. */
  #repeatable: { readonly input: Input } | undefined;
  #isAdvancing = false;
  #isForgotten = false;

  /** @param purpose A command that loads, as `loadMore` does, is part of its state's activity. */
  constructor(
    private readonly action: (input: Input, abort: AbortSignal) => ReturnType<Work<T>>,
    private readonly concurrency: string,
    private readonly lifetime: CallLifetime,
    readonly owner: () => Owner,
    private readonly purpose: 'action' | 'load',
  ) {}

  isBusyWith(kind: Busy): boolean {
    return kind === 'running' && this.purpose === 'action' && this.#open.size > 0;
  }

  readonly canRetry = (): boolean => !!this.#repeatable && this.lifetime.accepts();

  readonly retry = (): void => {
    const repeatable = this.#repeatable;
    if (repeatable) void untracked(() => this.add(repeatable.input));
  };

  add(input: Input): Promise<Result<T>> {
    const { concurrency, lifetime } = this;
    if (!lifetime.accepts() || (this.#open.size && concurrency === 'exhaust')) return cancelled();
    if (this.#outcome.status === 'error') {
      this.#outcome = { status: 'initial', value: this.#outcome.value };
    }
    const replaced = concurrency === 'switch' ? this.#takeAll() : [];
    const task = new Task<T>(lifetime.owner, true, () => {
      if (typeof ngDevMode === 'undefined' || ngDevMode) lifetime.onCutShort?.();
      this.cancel(false);
    });
    this.#open.set(task, input);
    this.#repeatable = { input };
    this.#publish();
    for (const old of replaced) old.cancel();
    if (concurrency === 'concat') this.#advance();
    else if (this.#open.has(task)) this.#start(task, input);
    return task.result;
  }

  cancel(forgets: boolean): void {
    const tasks = this.#takeAll();
    if (forgets) {
      this.#outcome = { status: 'initial' };
      this.#repeatable = undefined;
    }
    this.#publish();
    for (const task of tasks) task.cancel();
  }

  dropQueued(): void {
    const queued = [...this.#open.keys()].filter((task) => !this.#running.has(task));
    for (const task of queued) this.#open.delete(task);
    // A Retry button must not send it as the next user either.
    if (queued.length) this.#repeatable = undefined;
    this.#publish();
    for (const task of queued) task.cancel();
  }

  /** Calls that are finishing go on, and only their callers get the results. */
  forget(): void {
    this.#isForgotten = true;
    this.#outcome = { status: 'initial' };
    this.#publish();
  }

  #takeAll(): Task<T>[] {
    const tasks = [...this.#open.keys()];
    this.#open.clear();
    this.#running.clear();
    return tasks;
  }

  /** A loop, since a long queue of synchronous actions would overflow the stack. */
  #advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    for (const [task, input] of this.#open) {
      if (this.#running.size || this.lifetime.owner.ended) break;
      this.#start(task, input);
    }
    this.#isAdvancing = false;
  }

  #start(task: Task<T>, input: Input): void {
    let value: T;
    const finish = (result: Result<T>, outcome: Outcome<T>): void => {
      task.finish(result);
      this.#open.delete(task);
      this.#running.delete(task);
      if (!this.#isForgotten) this.#outcome = { ...this.#outcome, ...outcome };
      if (typeof ngDevMode === 'undefined' || ngDevMode) noteWrite(this);
      this.#publish();
      if (result.status === 'error') {
        this.#repeatable = { input };
        this.lifetime.report(result.error);
      }
      if (this.concurrency === 'concat') this.#advance();
    };
    this.#running.add(task);
    task.run(() => this.action(input, task.signalFor(this.action, 1)), {
      next: (emitted) => {
        value = emitted;
        task.unblock();
      },
      error: (error) => {
        if (isDropped(error)) finish({ status: 'cancelled' }, this.#outcome);
        else finish({ status: 'error', error }, { status: 'error', error });
      },
      complete: () => {
        // The success of a call that was already open does not wipe another's failure.
        const status = this.#outcome.status === 'error' ? 'error' : 'success';
        finish({ status: 'success', value }, { status, value });
      },
    });
  }

  #publish(): void {
    const isBusy = !!this.#open.size;
    this.read.set(isBusy ? { ...this.#outcome, status: 'loading' } : this.#outcome);
    if (this.concurrency === 'concat') listQueue(this.lifetime.owner.runtime, this, isBusy);
    announce(this);
    this.lifetime.onBusy?.(isBusy);
  }
}
