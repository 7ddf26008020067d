import { untracked } from '@angular/core';
import { unlistenableSource } from '../errors/state-errors';
import { assertFunction } from '../support/check-option';
import { guard } from '../support/guard';
import { EVENTS, type EventSource, type EventStream } from './event-stream';
import { addFollower } from './followers';
import type { Sink } from './listen-sink';

/** The property of an `eventsOf` source that connects a listener. */
export const CONNECT = /* @__PURE__ */ Symbol();

/** A source for `listen`, made by `eventsOf`. */
export interface FollowedEvents<T> {
  /** Returns the stream to listen to at present. */
  readonly stream: () => EventStream<T> | null | undefined;
}

/**
 * Creates a source for `listen` that follows whichever event stream the function returns. Use it
 * for the events of a view model whose key can change: the listener moves to the new instance.
 *
 * @example
 * ```ts
 * listen(eventsOf(() => this.vm().saved), (name) => this.toast.show(`Saved ${name}`));
 * ```
 */
export function eventsOf<T>(stream: () => EventStream<T> | null | undefined): FollowedEvents<T> {
  assertFunction('eventsOf', 'its argument', stream);
  return Object.assign({ stream }, { [CONNECT]: connect.bind(undefined, stream) });
}

function connect(read: () => unknown, sink: Sink): void {
  let heard: unknown;
  let leave: (() => void) | undefined;
  const moveTo = (stream: unknown): void => {
    if (stream === heard) return;
    leave?.();
    heard = stream;
    const events = (stream as Partial<EventSource<unknown>> | null | undefined)?.[EVENTS];
    if (stream != null && !events) throw unlistenableSource(stream);
    events?.(sink.asListener(), (remove) => (leave = remove));
  };
  const catchUp = (): void => {
    let stream: unknown;
    try {
      stream = untracked(read);
    } catch {
      // Inputs that are not set yet. If it is anything else, the effect reports it.
    }
    guard(moveTo.bind(undefined, stream), sink.error);
  };
  sink.subscription.add(addFollower(sink.owner, catchUp));
  sink.subscription.add(() => leave?.());
  sink.watch(read, moveTo);
}
