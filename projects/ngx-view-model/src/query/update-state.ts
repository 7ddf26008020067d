import { untracked } from '@angular/core';
import type { AsyncState } from '../async/api';
import { type AnyState, loadableOf } from '../async/loadable-state';
import type { Named } from '../errors/coded';
import { notEditable } from '../errors/state-errors';
import { invalidateSuccessors } from '../registry/invalidate';

/**
 * Changes a state's value and keeps its status. If the state has no value, `update` is not called.
 *
 * A load that has not answered yet is restarted, because its answer may be older than the change.
 * If the state's view model has ended or been refreshed, the instances that replaced it are invalidated.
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
    edit(loadable, update as (value: T) => T);
    const { instance } = loadable.owner();
    if (instance) invalidateSuccessors(instance);
  });
}

/** Edits the confirmed value, under any optimistic changes. Must be untracked. */
export function edit<T>(state: AnyState<T>, update: (value: T) => T): void {
  const { loads, shown } = state;
  const hasJustStarted = state.catchUp();
  const { confirmed } = shown;
  if (confirmed != null) {
    const value = update(confirmed);
    state.noteEdit?.(confirmed, value);
    shown.confirm(value);
  } else if (shown.read().status === 'empty') {
    // The answer was `null`, as for a 204, so only the server can say what the value is now.
    loads.invalidated();
  }
  if (!hasJustStarted) loads.edited();
  state.update();
}

export function requireLoadable<T>(caller: Named, state: unknown): AnyState<T> {
  const loadable = loadableOf<T>(state);
  if (!loadable) throw notEditable(caller, state);
  return loadable;
}
