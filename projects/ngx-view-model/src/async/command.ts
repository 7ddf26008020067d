import { type Signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { ownerOf } from '../core/counting/owner';
import { assertOneOf } from '../support/check-option';
import { defaultsOf } from '../support/config';
import type { InjectorOption } from '../support/context';
import type { AsyncStatus, ReadonlyAsyncState, Result } from './api';
import { endingWith, outlasting } from './call-lifetime';
import { Calls } from './calls';
import { readable } from './readable';

/** The options of `command`. */
export interface CommandOptions extends InjectorOption {
  /**
   * What happens to a new call while an earlier call is running.
   *
   * - `'exhaust'`, the default, drops the new call.
   * - `'switch'` cancels the earlier call.
   * - `'concat'` queues the new call.
   * - `'merge'` runs both calls at once.
   */
  readonly concurrency?: 'exhaust' | 'switch' | 'concat' | 'merge';
  /**
   * What happens to running and queued calls when the view model, component or service that created
   * the command ends.
   *
   * - `'cancel'`, the default, cancels the calls.
   * - `'finish'` lets the calls finish, unless the application itself ends. Use it for writes.
   */
  readonly whenDisposed?: 'cancel' | 'finish';
}

/**
 * A function that runs an action, with signals for the action's status. A call never throws or
 * rejects.
 */
export interface Command<Input, T> extends ReadonlyAsyncState<T> {
  /** Runs the action, or queues or drops the call, as `concurrency` says. */
  (input: Input): Promise<Result<T>>;
  /** The command's status. It is never `'empty'`: an action that returns nothing has succeeded. */
  readonly status: Signal<AsyncStatus>;
  /** Whether any call runs or is queued. */
  readonly isRunning: Signal<boolean>;
  /** Cancels the running and the queued calls. */
  cancel(): void;
  /** Cancels all calls, clears the value and the error, and returns to the status `'initial'`. */
  reset(): void;
}

/**
 * Creates a command: a function that runs an action such as saving, with signals for its status. A
 * failure stays in `error` until the next call.
 *
 * The action takes one input, so pass several values as an object. If the action returns an
 * Observable, the command waits for it to complete, and the last emission is the result.
 *
 * @example
 * ```ts
 * readonly save = command((review: Review) => this.api.save(review), { whenDisposed: 'finish' });
 * ```
 */
export function command<Input = void, T = void>(
  action: (input: Input, abort: AbortSignal) => PromiseLike<T> | Observable<T> | T,
  options: CommandOptions = {},
): Command<Input, T> {
  return createCommand(action, options, 'action');
}

export function createCommand<Input = void, T = void>(
  action: (input: Input, abort: AbortSignal) => PromiseLike<T> | Observable<T> | T,
  options: CommandOptions,
  purpose: 'action' | 'load',
): Command<Input, T> {
  const { concurrency = 'exhaust' } = options;
  const owner = ownerOf(options);
  const whenDisposed = options.whenDisposed ?? defaultsOf(owner.injector)?.command?.whenDisposed;
  assertOneOf('command', 'concurrency', concurrency, ['exhaust', 'switch', 'concat', 'merge']);
  if (whenDisposed !== undefined) {
    assertOneOf('command', 'whenDisposed', whenDisposed, ['cancel', 'finish']);
  }
  const lifetime =
    whenDisposed === 'finish'
      ? outlasting(owner)
      : endingWith(owner, !whenDisposed && concurrency !== 'switch');
  const calls = new Calls(action, concurrency, lifetime, () => owner, purpose);
  owner.list(calls);
  const signals = readable(calls);
  return Object.assign((input: Input) => untracked(() => calls.add(input)), signals, {
    isRunning: signals.isLoading,
    cancel: (): void => {
      untracked(calls.cancel.bind(calls, false));
    },
    reset: (): void => {
      untracked(calls.cancel.bind(calls, true));
    },
  });
}
