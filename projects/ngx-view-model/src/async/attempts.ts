import { assertFunction, assertNotNegative } from '../support/check-option';
import { isSameContent } from '../support/content';
import type { LoadOptions } from './api';
import { whenHeld } from './presence';
import type { Task, TaskObserver, Work } from './task';

const FIRST_BACKOFF_MS = 200;
const MAX_BACKOFF_MS = 10_000;
/** So many of an attempt's first values are compared with those of the attempt before. */
const OPENING_LENGTH = 4;

export function checkLoadOptions(caller: string, options: LoadOptions): void {
  const { debounceMs = 0, retry = 0, retryIf } = options;
  assertNotNegative(caller, 'debounceMs', debounceMs);
  assertNotNegative(caller, 'retry', retry);
  if (retryIf !== undefined) assertFunction(caller, 'retryIf', retryIf);
}

/**
 * Runs the work, and again after failures. The observer hears only the last failure.
 *
 * A value starts the count of failures anew, since a stream that reconnects has recovered. A value
 * that only repeats the opening of the attempt before, as with `startWith(cached)`, does not, unless
 * it came later than the subscription and the stream then stayed up for a while.
 */
export function attempt<T>(
  task: Task<unknown>,
  work: Work<T>,
  { retry = 0, retryIf }: LoadOptions,
  observer: TaskObserver<T>,
): void {
  if (!retry) {
    task.run(work, observer);
    return;
  }
  let failuresInARow = 0;
  const mayRetry = (error: unknown): boolean => {
    try {
      return failuresInARow < retry && (!retryIf || retryIf(error));
    } catch (thrown) {
      task.owner.report(thrown, 'load');
      return false;
    }
  };
  const run = (earlierOpening: readonly T[]): void => {
    const opening: T[] = [];
    let isSubscribing = true;
    let heardAt = Infinity;
    task.run(work, {
      next: (value): void => {
        const index = opening.length;
        const isSame = isSubscribing ? looksTheSame : isSameContent;
        const isRepeat = index < earlierOpening.length && isSame(earlierOpening[index], value);
        if (!isRepeat) failuresInARow = 0;
        if (index < OPENING_LENGTH) opening.push(value);
        if (!isSubscribing) heardAt = Date.now();
        observer.next(value);
      },
      error: (error): void => {
        if (Date.now() - heardAt >= MAX_BACKOFF_MS) failuresInARow = 0;
        if (!mayRetry(error)) return observer.error(error);
        const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** failuresInARow++, MAX_BACKOFF_MS);
        task.after(backoff, () => whenHeld(task, () => run(opening)));
      },
      complete: () => observer.complete(),
    });
    isSubscribing = false;
  };
  run([]);
}

/** A cached value may be built anew for each attempt, from class instances. */
function looksTheSame(a: unknown, b: unknown): boolean {
  try {
    return isSameContent(a, b) || JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}
