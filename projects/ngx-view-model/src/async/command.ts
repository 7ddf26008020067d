import { type Signal, signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { type Owner, ownerOf } from '../core/counting/owner';
import { invalidOption } from '../errors/state-errors';
import type { InjectorOption } from '../support/context';
import type { AsyncStatus, ReadonlyAsyncState, Result } from './api';
import { isSameSnapshot, readable, type Snapshot } from './readable';
import { cancelled, Task } from './task';

export interface CommandOptions extends InjectorOption {
  /**
   * What a call does while another runs: it is dropped (`'exhaust'`, the default), cancels the
   * other (`'switch'`), waits its turn (`'concat'`) or runs beside it (`'merge'`).
   */
  readonly concurrency?: 'exhaust' | 'switch' | 'concat' | 'merge';
}

/** An action with a status. Calling it never throws or rejects. */
export interface Command<Input, T> extends ReadonlyAsyncState<T> {
  (input: Input): Promise<Result<T>>;
  /** Never `'empty'`: a command that returns nothing has succeeded. */
  readonly status: Signal<AsyncStatus>;
  readonly isRunning: Signal<boolean>;
  /** Cancels the running and the queued calls. */
  cancel(): void;
}

/**
 * Wraps an action such as saving. An Observable's result is its last value, once it completes.
 *
 * @example
 * ```ts
 * readonly save = command((draft: Draft, abort) => this.api.save(draft, abort));
 * ```
 */
export function command<Input = void, T = void>(
  action: (input: Input, abort: AbortSignal) => PromiseLike<T> | Observable<T> | T,
  options: CommandOptions = {},
): Command<Input, T> {
  const { concurrency = 'exhaust' } = options;
  if (!['exhaust', 'switch', 'concat', 'merge'].includes(concurrency)) {
    throw invalidOption('command', 'concurrency', concurrency);
  }
  const runner = new Runner(action, concurrency, ownerOf(options));
  const signals = readable({ read: runner.snapshot, retry: runner.retry.bind(runner) });
  return Object.assign((input: Input) => untracked(() => runner.call(input)), signals, {
    isRunning: signals.isLoading,
    cancel: (): void => {
      untracked(runner.cancel.bind(runner));
    },
  });
}

class Runner<Input, T> {
  readonly snapshot = signal<Snapshot<T, never>>({ status: 'initial' }, { equal: isSameSnapshot });
  /** The running and the queued calls, oldest first. */
  private readonly calls = new Map<Task<T>, Input>();
  private readonly running = new Set<Task<T>>();
  /** How the latest finished call ended; what shows when nothing runs. */
  private outcome: Snapshot<T, never> = { status: 'initial' };
  /** The call that `retry` repeats: the one that failed, else the latest. */
  private repeatable: { readonly input: Input } | undefined;
  private isAdvancing = false;

  constructor(
    private readonly action: Parameters<typeof command<Input, T>>[0],
    private readonly concurrency: NonNullable<CommandOptions['concurrency']>,
    private readonly owner: Owner,
  ) {}

  call(input: Input): Promise<Result<T>> {
    if (this.owner.ended || (this.calls.size && this.concurrency === 'exhaust')) return cancelled();
    if (!this.calls.size && this.outcome.status === 'error') {
      this.outcome = { status: 'initial', value: this.outcome.value };
    }
    const replaced = this.concurrency === 'switch' ? this.takeAll() : [];
    const task = new Task<T>(this.owner, () => {
      this.cancel();
    });
    this.calls.set(task, input);
    this.repeatable = { input };
    this.publish();
    for (const old of replaced) old.cancel();
    if (this.concurrency === 'concat') this.advance();
    else if (this.calls.has(task)) this.start(task, input);
    return task.result;
  }

  retry(): void {
    const { repeatable } = this;
    if (repeatable) void untracked(() => this.call(repeatable.input));
  }

  cancel(): void {
    const tasks = this.takeAll();
    this.publish();
    for (const task of tasks) task.cancel();
  }

  private takeAll(): Task<T>[] {
    const tasks = [...this.calls.keys()];
    this.calls.clear();
    this.running.clear();
    return tasks;
  }

  /** A loop, since a long queue of synchronous actions would overflow the stack. */
  private advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    for (const [task, input] of this.calls) {
      if (this.running.size || this.owner.ended) break;
      this.start(task, input);
    }
    this.isAdvancing = false;
  }

  private start(task: Task<T>, input: Input): void {
    let value: T;
    const finish = (result: Result<T> & { status: 'success' | 'error' }): void => {
      task.finish(result);
      this.calls.delete(task);
      this.running.delete(task);
      this.outcome = { value: this.outcome.value, ...result };
      this.publish();
      if (result.status === 'error') {
        this.repeatable = { input };
        this.owner.report(result.error, 'load');
      }
      if (this.concurrency === 'concat') this.advance();
    };
    this.running.add(task);
    task.run((abort) => this.action(input, abort), {
      next: (emitted) => {
        value = emitted;
        task.unblock();
      },
      error: (error) => {
        finish({ status: 'error', error });
      },
      complete: () => {
        finish({ status: 'success', value });
      },
    });
  }

  private publish(): void {
    this.snapshot.set(this.calls.size ? { ...this.outcome, status: 'loading' } : this.outcome);
  }
}
