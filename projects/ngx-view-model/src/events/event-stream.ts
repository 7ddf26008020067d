import { Observable } from 'rxjs';
import { ownerOf } from '../core/counting/owner';
import { assertNotNegative } from '../support/check-option';
import type { InjectorOption } from '../support/context';
import { Channel, type Listener } from './channel';
import { catchUpFollowers } from './followers';
import { enqueue } from './queue';

/** The options of `eventStream`. */
export interface EventStreamOptions extends InjectorOption {
  /**
   * How many events to keep while nobody listens. The next listener receives the newest of them, up
   * to this number.
   */
  readonly buffer?: number;
}

/** A stream of events that are handled once, such as a request to show a toast or to navigate. */
export interface EventStream<T> {
  /**
   * Sends the event to the current listeners. Nothing is sent once the view model, component or
   * service that created the stream has ended.
   */
  emit(event: T): void;
  /**
   * Returns the events as an Observable, which completes when the view model, component or service
   * that created the stream ends.
   */
  asObservable(): Observable<T>;
}

/** The property of a stream, and of its Observable, through which `listen` subscribes. */
export const EVENTS = /* @__PURE__ */ Symbol();

export interface EventSource<T> {
  /** Adds the listener, hands `onAdded` the function that removes it, then sends the buffer. */
  readonly [EVENTS]: (listener: Listener<T>, onAdded: (remove: () => void) => void) => void;
}

/**
 * Creates a stream of events. An event that has been delivered is not replayed to later listeners.
 *
 * @example
 * ```ts
 * readonly saved = eventStream<string>();
 * // in a component
 * listen(eventsOf(() => this.vm().saved), (name) => this.toast.show(`Saved ${name}`));
 * ```
 */
export function eventStream<T = void>(options: EventStreamOptions = {}): EventStream<T> {
  const { buffer = 0 } = options;
  assertNotNegative('eventStream', 'buffer', buffer);
  const owner = ownerOf(options);
  const channel = new Channel<T>();
  /** Events that nobody has heard yet, each with those who listened when it was emitted. */
  const waiting: { readonly event: T; readonly audience: readonly Listener<T>[] }[] = [];
  const report = (error: unknown): void => {
    owner.report(error, 'listener');
  };
  const trimToBuffer = (): void => {
    waiting.splice(0, Math.ceil(waiting.length - buffer));
  };

  // One event a turn, so that a listener who leaves after one takes no more with it.
  const deliverNext = (): void => {
    const next = waiting.shift();
    if (!next) return;
    const { event, audience } = next;
    const isDone =
      channel.deliver(event, audience) ||
      !buffer ||
      channel.deliver(event, channel.audience().slice(0, 1));
    if (isDone) {
      if (waiting.length) enqueue(deliverNext);
    } else {
      waiting.unshift(next);
      trimToBuffer();
    }
  };

  const source: EventSource<T> = {
    [EVENTS]: (listener, onAdded) => {
      // The listener must be able to leave while it is handed the buffer.
      onAdded(channel.add(listener));
      if (waiting.length) enqueue(deliverNext);
    },
  };
  const observable = new Observable<T>((subscriber) => {
    const complete = (): void => {
      if (waiting.length && !subscriber.closed) {
        deliverNext();
        enqueue(complete);
      } else {
        subscriber.complete();
      }
    };
    source[EVENTS]({ next: subscriber.next.bind(subscriber), error: report }, (remove) => {
      subscriber.add(remove);
    });
    subscriber.add(owner.onEnd(enqueue.bind(undefined, complete, undefined)));
  });
  Object.assign(observable, source);

  return {
    ...source,
    emit: (event): void => {
      if (owner.ended) return;
      catchUpFollowers(owner);
      const audience = channel.audience();
      waiting.push({ event, audience });
      if (audience.length) enqueue(deliverNext, audience[0].error);
      else trimToBuffer();
    },
    asObservable: () => observable,
  };
}
