import { tooManyNotifications } from '../errors/state-errors';

const MAX_NOTIFICATIONS = 10_000;

/** What the change being delivered has caused so far. Empty between calls. */
const queue: (readonly [job: () => unknown, onOverflow?: (error: unknown) => void])[] = [];

/**
 * The only notification mechanism of the library. A job runs at once, unless another is running:
 * what a listener causes waits until the current change has reached everybody, so all see one order.
 *
 * @param onOverflow Makes the job count towards the limit, and hears if it was the one too many.
 */
export function enqueue(job: () => unknown, onOverflow?: (error: unknown) => void): void {
  if (queue.push([job, onOverflow]) > 1) return;
  let count = 0;
  try {
    for (const [run, overflow] of queue) {
      if (overflow && count++ > MAX_NOTIFICATIONS) {
        overflow(tooManyNotifications(MAX_NOTIFICATIONS));
        return;
      }
      run();
    }
  } finally {
    queue.length = 0;
  }
}

/** Runs `action` now, and the notifications that it causes after it. */
export function holdingBack(action: () => void): void {
  if (queue.length) action();
  else enqueue(action);
}
