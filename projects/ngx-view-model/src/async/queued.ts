/** The calls and writes of an application that wait for their turn, for `evictAll({ dropQueued })`. */
import type { Runtime } from '../core/instance/instance';

export interface Queue {
  /** Cancels whatever has not started. */
  dropQueued(): void;
}

const QUEUES = /* @__PURE__ */ new WeakMap<Runtime, Set<Queue>>();
const DROPPED = /* @__PURE__ */ new WeakSet<object>();

/** A queue is listed only while it has work. */
export function listQueue(runtime: Runtime | null, queue: Queue, hasWork: boolean): void {
  if (!runtime) return;
  const queues = QUEUES.get(runtime) ?? new Set<Queue>();
  if (hasWork) QUEUES.set(runtime, queues.add(queue));
  else queues.delete(queue);
}

export function dropQueued(runtime: Runtime): void {
  for (const queue of QUEUES.get(runtime) ?? []) queue.dropQueued();
}

/** What the promise of a write that was cancelled rejects with. */
export function abortError(wasDropped = false): Error {
  const error = new DOMException('Cancelled', 'AbortError');
  if (wasDropped) DROPPED.add(error);
  return error;
}

/** A command whose action fails with such an error counts as cancelled. */
export function isDropped(error: unknown): boolean {
  return DROPPED.has(error as object);
}
