import { guard } from '../support/guard';
import { enqueue } from './queue';

export interface Listener<T> {
  readonly next: (value: T) => unknown;
  /** Gets what `next` throws. */
  readonly error: (error: unknown) => void;
  /** True while its owner ends, before it has been removed. */
  readonly isDeaf?: () => boolean;
}

/** Sends each value to those who listened when it was sent, and still do when its turn comes. */
export class Channel<T> {
  readonly #listeners = new Set<Listener<T>>();

  /** Returns a function that removes the listener. */
  add(listener: Listener<T>): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Those who can hear now, oldest first. */
  audience(): Listener<T>[] {
    return [...this.#listeners].filter((listener) => !listener.isDeaf?.());
  }

  send(value: T): void {
    const audience = this.audience();
    if (audience.length) enqueue(() => this.deliver(value, audience), audience[0].error);
  }

  /** Calls them now, and says whether any was still listening. */
  deliver(value: T, audience: readonly Listener<T>[]): boolean {
    let isHeard = false;
    for (const listener of audience) {
      if (!this.#listeners.has(listener) || listener.isDeaf?.()) continue;
      isHeard = true;
      guard(() => listener.next(value), listener.error);
    }
    return isHeard;
  }
}
