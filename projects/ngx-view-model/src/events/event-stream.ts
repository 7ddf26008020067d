import { Observable } from 'rxjs';
import { ownerOf } from '../core/counting/owner';
import { invalidOption } from '../errors/state-errors';
import type { InjectorOption } from '../support/context';
import { Channel, type Listener } from './channel';

export interface EventStreamOptions extends InjectorOption {
  /** Keeps the last this many events that nobody heard, for the next listener. */
  readonly buffer?: number;
}

/** One-shot events, such as a toast or a navigation. */
export interface EventStream<T> {
  emit(event: T): void;
  /** Completes when the stream's owner ends. */
  asObservable(): Observable<T>;
}

/** The property of a stream, and of its Observable, through which `listen` subscribes. */
export const EVENTS = /* @__PURE__ */ Symbol();

export interface EventSource<T> {
  /** Adds the listener, hands `onAdded` the function that removes it, then sends the buffer. */
  readonly [EVENTS]: (listener: Listener<T>, onAdded: (remove: () => void) => void) => void;
}

/**
 * Creates a stream of events that are not replayed.
 *
 * @example
 * ```ts
 * readonly saved = eventStream<string>();
 * // in a component
 * listen(vm.saved, (name) => toast.show(`Saved ${name}`));
 * ```
 */
export function eventStream<T = void>(options: EventStreamOptions = {}): EventStream<T> {
  const { buffer = 0 } = options;
  if (!(buffer >= 0)) throw invalidOption('eventStream', 'buffer', buffer);
  const owner = ownerOf(options);
  const channel = new Channel<T>();
  const unheard: T[] = [];

  const source: EventSource<T> = {
    [EVENTS]: (listener, onAdded) => {
      if (owner.ended) return;
      // The listener must be able to leave while it is handed the buffer.
      onAdded(channel.add(listener));
      channel.sendAll(unheard.splice(0));
    },
  };
  const observable = new Observable<T>((subscriber) => {
    subscriber.add(owner.onEnd(subscriber.complete.bind(subscriber)));
    const error = (thrown: unknown): void => {
      owner.report(thrown, 'listener');
    };
    source[EVENTS]({ next: subscriber.next.bind(subscriber), error }, (remove) => {
      subscriber.add(remove);
    });
  });
  Object.assign(observable, source);

  return {
    ...source,
    emit: (event): void => {
      if (owner.ended) return;
      if (channel.listeners.size) channel.send(event);
      else if (unheard.push(event) > buffer) unheard.shift();
    },
    asObservable: () => observable,
  };
}
