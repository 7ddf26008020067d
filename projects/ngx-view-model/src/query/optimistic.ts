import { Injector, untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import type { AsyncState } from '../async/api';
import { currentTask } from '../async/task';
import { Owner } from '../core/counting/owner';
import { invalidOption } from '../errors/state-errors';
import { PendingChanges, preview } from './pending-changes';
import { requireLoadable } from './update-state';
import { Write } from './write';

/** The options of `optimistic`. */
export interface OptimisticOptions<T, Response> {
  /**
   * Computes the value to keep from the server's response. Without `commit`, the result of `change`
   * is kept.
   */
  readonly commit?: (value: NonNullable<T>, response: Response) => T;
  /**
   * Writes to the same state with the same `queue` are sent one after another, though each change
   * is shown at once. The server receives the writes in order, so no reload is needed afterwards.
   */
  readonly queue?: string | number;
}

/**
 * Shows a change in a state's value at once, while `write` saves it. If the write succeeds, the
 * change is kept. If the write fails, only this change is undone.
 *
 * The returned promise resolves or rejects as `write` does. Inside a command's action, cancelling
 * the command's call also cancels the write.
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
  const commit = options?.commit as ((value: T, response: Response) => T) | undefined;
  const queue = options?.queue ?? undefined;
  if (queue !== undefined && typeof queue !== 'string' && typeof queue !== 'number') {
    throw invalidOption(
      'optimistic',
      'queue',
      queue,
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
        "a string or a number, such as the row's id",
    );
  }
  const caller = currentTask;

  return untracked(() => {
    let shown: { readonly value: T } | undefined;
    try {
      shown = preview(loadable, apply);
    } catch (error) {
      return Promise.reject(error);
    }
    const application = new Owner(loadable.owner().runtime?.injector ?? Injector.NULL);
    const sent = new Write(application, write, caller);
    const { listener, queues } = PendingChanges.add(loadable, { apply, commit, queue }, shown);
    sent.listeners.add(listener);
    if (queue === undefined) sent.start();
    else queues().add(queue, sent);
    return sent.result;
  });
}
