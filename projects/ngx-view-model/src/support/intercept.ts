import { untracked, type WritableSignal } from '@angular/core';

/** Sends every `set` and `update` of a signal to `write`, untracked. Take its own `set` beforehand. */
export function intercept<T>(
  value: WritableSignal<T>,
  write: (next: (current: T) => T) => void,
): WritableSignal<T> {
  const update = (next: (current: T) => T): void => {
    untracked(write.bind(undefined, next));
  };
  return Object.assign(value, { update, set: (given: T): void => update(() => given) });
}
