import { assertFunction, assertNotNegative } from '../support/check-option';
import type { LoadOptions } from './api';
import type { Task, TaskObserver, Work } from './task';

const FIRST_BACKOFF_MS = 200;
const MAX_BACKOFF_MS = 10_000;

export function checkLoadOptions(caller: string, options: LoadOptions): void {
  const { debounceMs = 0, retry = 0, retryIf } = options;
  assertNotNegative(caller, 'debounceMs', debounceMs);
  assertNotNegative(caller, 'retry', retry);
  if (retryIf !== undefined) assertFunction(caller, 'retryIf', retryIf);
}

/** Runs a loader after its debounce, and again after failures. The observer hears only the last. */
export function attempt<T>(
  task: Task<T>,
  loader: Work<T>,
  { debounceMs, retry = 0, retryIf }: LoadOptions,
  observer: TaskObserver<T>,
): void {
  let failuresInARow = 0;
  const mayRetry = (error: unknown): boolean => {
    try {
      return failuresInARow < retry && (!retryIf || retryIf(error));
    } catch (thrown) {
      task.owner.report(thrown, 'load');
      return false;
    }
  };
  const run = (): void => {
    task.run(loader, {
      next: (value): void => {
        failuresInARow = 0;
        observer.next(value);
      },
      error: (error): void => {
        if (!mayRetry(error)) observer.error(error);
        else task.after(Math.min(FIRST_BACKOFF_MS * 2 ** failuresInARow++, MAX_BACKOFF_MS), run);
      },
      complete: observer.complete,
    });
  };
  if (debounceMs) task.after(debounceMs, run);
  else run();
}
