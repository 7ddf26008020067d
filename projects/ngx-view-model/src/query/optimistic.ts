import { Injector, untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import type { AsyncState } from '../async/api';
import { currentAbort } from '../async/task';
import { Owner } from '../core/counting/owner';
import { lastResult } from './last-result';
import { loadSame } from './params';
import { type Change, PendingChanges, pendingChangesOf } from './pending-changes';
import { requireLoadable } from './update-state';

/** The options of `optimistic`. */
export interface OptimisticOptions<T, Response> {
  /** Makes the confirmed value from the server's response, in place of `change`. */
  readonly commit?: (value: NonNullable<T>, response: Response) => T;
}

/**
 * Shows a change at once, while `write` saves it. Success folds it into the confirmed value, and
 * failure removes that change alone. The promise settles as `write` does. Called by a command's
 * action, the write is cancelled with that call.
 *
 * @example
 * ```ts
 * readonly like = command(
 *   (id: string) => optimistic(this.reviews, (all) => withLike(all, id), () => this.api.like(id)),
 *   { concurrency: 'merge', whenDisposed: 'finish' },
 * );
 * ```
 */
export function optimistic<T, Response, Custom extends string = never>(
  state: AsyncState<T, Custom>,
  change: (value: NoInfer<NonNullable<T>>) => NoInfer<T>,
  write: (abort: AbortSignal) => PromiseLike<Response> | Observable<Response>,
  options?: NoInfer<OptimisticOptions<T, Response>>,
): Promise<Response> {
  const loadable = requireLoadable<T>(optimistic, state);
  const apply = change as (value: T) => T;
  const commit = (options?.commit ?? ((value: T): T => apply(value))) as (
    value: T,
    response: Response,
  ) => T;
  const caller = currentAbort;

  const result = new Promise<Response>((resolve, reject) => {
    untracked(() => {
      loadable.catchUp?.();
      const { value } = loadable.snapshot();
      // While a query shows the value of its earlier `params`, the change could be meant for either.
      const isCurrent = !loadable.catchUp || !!loadSame(loadable.source, loadable.last?.[0]);
      const entry: Change<T> = { apply, isShown: value != null && isCurrent };
      // If this throws, nothing is pending and nothing is written.
      const shown = entry.isShown ? apply(value as T) : value;
      const pending = pendingChangesOf(loadable) ?? new PendingChanges(loadable);
      pending.add(entry, shown);

      // Like a call that finishes after its owner, a write belongs to the application.
      const application = new Owner(loadable.owner().runtime?.injector ?? Injector.NULL);
      const onCancel = (): void => {
        pending.hide(entry);
        // Whoever cancelled it no longer waits for it.
        result.catch(() => undefined);
      };
      lastResult(application, write, caller, onCancel).then(
        (response) => {
          pending.settle(entry, (confirmed) => commit(confirmed, response));
          resolve(response);
        },
        (error: unknown) => {
          pending.settle(entry);
          reject(error);
        },
      );
    });
  });
  return result;
}
