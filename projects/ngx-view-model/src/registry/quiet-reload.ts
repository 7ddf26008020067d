import { LOADABLE, LoadableState } from '../async/loadable-state';

export type AnyState<T = unknown> = LoadableState<T, string>;

/** The state behind an `asyncState`, a query or an `AsyncViewModel`; not behind a read-only view. */
export function loadableOf<T>(value: unknown): AnyState<T> | undefined {
  if (value instanceof LoadableState) return value as AnyState<T>;
  return (value as { readonly [LOADABLE]?: AnyState<T> } | null | undefined)?.[LOADABLE];
}

/** Whether a load has yet to give its first result. */
export function isUnanswered({
  task,
}: {
  readonly task?: { readonly isSettled: boolean };
}): boolean {
  return !!task && !task.isSettled;
}

/**
 * Repeats the last load, and leaves status and value as they are until it answers. A state that has
 * never loaded, or has been reset, stays as it is. Must be untracked.
 */
export function reloadQuietly<T>(state: AnyState<T>): void {
  if (state.catchUp?.() || !state.last) return;
  if (state.snapshot().status === 'initial' && !isUnanswered(state)) return;
  void state.start(...state.last, true);
}
