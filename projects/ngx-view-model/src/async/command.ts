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
   * What a call does while another runs: it is dropped (`'exhaust'`, the default), cancels the
   * other (`'switch'`), waits its turn (`'concat'`) or runs beside it (`'merge'`).
   */
  readonly concurrency?: 'exhaust' | 'switch' | 'concat' | 'merge';
  /**
   * What the owner's end does to running and queued calls. `'cancel'` is the default. With
   * `'finish'` they run to their end, as a write should; only the application's end cancels them.
   */
  readonly whenDisposed?: 'cancel' | 'finish';
}

/** An action with a status. Calling it never throws or rejects. */
export interface Command<Input, T> extends ReadonlyAsyncState<T> {
  /** Runs the action, or queues or drops the call, as `concurrency` says. */
  (input: Input): Promise<Result<T>>;
  /** Never `'empty'`: a command that returns nothing has succeeded. */
  readonly status: Signal<AsyncStatus>;
  /** Whether any call runs or is queued. */
  readonly isRunning: Signal<boolean>;
  /** Cancels the running and the queued calls. */
  cancel(): void;
  /** Cancels, forgets the value and the error, and goes back to `'initial'`. */
  reset(): void;
}

/**
 * Wraps an action such as saving. An Observable's result is its last value, once it completes. A
 * failure stays in `error` until a later call is made.
 *
 * @example
 * ```ts
 * readonly save = command((draft: Draft) => this.api.save(draft), { whenDisposed: 'finish' });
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
