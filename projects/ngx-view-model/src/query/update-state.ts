import { untracked } from '@angular/core';
import type { AsyncState } from '../async/api';
import type { Named } from '../errors/coded';
import { notEditable } from '../errors/state-errors';
import { type AnyState, isUnanswered, loadableOf, reloadQuietly } from '../registry/quiet-reload';
import { pendingChangesOf, withValue } from './pending-changes';

/**
 * Edits the value, if there is one, and keeps the status. A load that has not answered yet is
 * started again, since its answer may be older than the edit.
 *
 * @example
 * ```ts
 * updateState(this.todos, (todos) => todos.filter((todo) => todo.id !== id));
 * ```
 */
export function updateState<T, Custom extends string = never>(
  state: AsyncState<T, Custom>,
  update: (value: NoInfer<NonNullable<T>>) => NoInfer<T>,
): void {
  const loadable = requireLoadable<T>(updateState, state);
  untracked(() => {
    const hasJustStarted = loadable.catchUp?.();
    edit(loadable, update as (value: T) => T);
    if (!hasJustStarted && isUnanswered(loadable)) reloadQuietly(loadable);
  });
}

export function requireLoadable<T>(caller: Named, state: unknown): AnyState<T> {
  const loadable = loadableOf<T>(state);
  if (!loadable) throw notEditable(caller, state);
  return loadable;
}

/** The value without the optimistic changes that are pending. Must be untracked. */
export function confirmedValueOf<T>(state: AnyState<T>): T | undefined {
  const pending = pendingChangesOf(state);
  return pending ? pending.confirmed : state.snapshot().value;
}

/** Edits that value, if there is one. Must be untracked. */
export function edit<T>(state: AnyState<T>, update: (value: T) => T): void {
  const confirmed = confirmedValueOf(state);
  if (confirmed == null) return;
  const value = update(confirmed);
  const pending = pendingChangesOf(state);
  if (pending) {
    pending.confirmed = value;
    pending.show();
  } else {
    state.publish(withValue(state, state.snapshot(), value));
  }
}
