import { tooManyNotifications } from '../errors/state-errors';
import { guard } from '../support/guard';

const MAX_NOTIFICATIONS = 10_000;

export interface Listener<T> {
  readonly next: (value: T) => unknown;
  /** Gets what `next` throws. */
  readonly error: (error: unknown) => void;
}

interface Notification {
  readonly value: unknown;
  /** Those who listened when it was sent, and those who still do. */
  readonly audience: readonly Listener<never>[];
  readonly listeners: ReadonlySet<Listener<never>>;
}

/** What the change being delivered has caused so far. Empty between calls. */
const queue: Notification[] = [];

/**
 * The only notification mechanism of the library. A value that a listener sends, on any channel,
 * waits until the current one has reached everybody; so all listeners see the same order.
 */
export class Channel<T> {
  readonly listeners = new Set<Listener<T>>();

  /** Returns a function that removes the listener. */
  add(listener: Listener<T>): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  send(value: T): void {
    this.sendAll([value]);
  }

  sendAll(values: readonly T[]): void {
    const { listeners } = this;
    if (!listeners.size) return;
    const isOutermost = !queue.length;
    const audience = [...listeners];
    for (const value of values) queue.push({ value, audience, listeners });
    if (isOutermost) drain();
  }
}

function drain(): void {
  const limit = queue.length + MAX_NOTIFICATIONS;
  try {
    for (const [index, { value, audience, listeners }] of queue.entries()) {
      if (index >= limit) {
        audience[0].error(tooManyNotifications(MAX_NOTIFICATIONS));
        return;
      }
      for (const listener of audience) {
        if (listeners.has(listener)) guard(() => listener.next(value as never), listener.error);
      }
    }
  } finally {
    queue.length = 0;
  }
}
