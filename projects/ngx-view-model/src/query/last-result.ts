import { Task, type Work } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { isPromiseLike } from '../support/guard';

/**
 * Runs work as a task of its own, and gives its last value. A promise settles as it does even if the
 * task is cancelled, since it may ignore the signal; an Observable then fails with the signal's reason.
 *
 * @param outer Cancels it, as the owner's end does.
 */
export function lastResult<T>(
  owner: Owner,
  work: Work<T>,
  outer: AbortSignal | undefined,
  onCancel?: () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const aborted = (): Error => new DOMException('Cancelled', 'AbortError');
    if (owner.ended || outer?.aborted) throw aborted();
    const task = new Task<T>(owner);
    const cancel = task.cancel.bind(task);
    let isPromise = false;
    let value: T;
    outer?.addEventListener('abort', cancel);
    void task.result.then(({ status }) => {
      outer?.removeEventListener('abort', cancel);
      if (status !== 'cancelled') return;
      onCancel?.();
      if (!isPromise) reject(aborted());
    });

    const run: Work<T> = (abort) => {
      const output = work(abort);
      if (!isPromiseLike(output)) return output;
      isPromise = true;
      // Adopted once, since a lazy promise does its work for each `then`.
      const promise = Promise.resolve(output as PromiseLike<T>);
      promise.then(resolve, reject);
      return promise;
    };
    task.run(run, {
      next: (emitted) => (value = emitted),
      error: (error): void => {
        task.finish({ status: 'error', error });
        reject(error);
      },
      complete: (): void => {
        task.finish({ status: 'success', value });
        resolve(value);
      },
    });
  });
}
