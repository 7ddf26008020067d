import { untracked } from '@angular/core';

/** Runs user code untracked, and hands what it throws, or rejects with, to `onError`. */
export function guard(run: () => unknown, onError: (error: unknown) => void): void {
  untracked(() => {
    try {
      const result = run();
      if (isPromiseLike(result)) result.then(undefined, onError);
    } catch (error) {
      onError(error);
    }
  });
}

/** By shape, since zone.js replaces the global `Promise` but not what `async` functions return. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
