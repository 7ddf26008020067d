import { computed, type Signal } from '@angular/core';
import type { AsyncStatus, ReadonlyAsyncState } from './api';

/** Marks the library's own async states, and is what the `retry` of an error view calls. */
export const RETRY = /* @__PURE__ */ Symbol();

export interface Retryable {
  readonly [RETRY]: () => void;
}

/** An async state at one moment. Its parts change together, so no reader sees half a change. */
export interface Snapshot<T = unknown, Custom extends string = string> {
  readonly status: AsyncStatus | Custom;
  readonly value?: T;
  readonly error?: unknown;
}

/** The read-only face of a snapshot. */
export function readable<T, Custom extends string>(
  snapshot: Signal<Snapshot<T, Custom>>,
  retry: () => void,
): ReadonlyAsyncState<T, Custom> & Retryable {
  return {
    status: computed(() => snapshot().status),
    value: computed(() => snapshot().value),
    error: computed(() => snapshot().error),
    hasValue: computed(() => snapshot().value != null),
    isLoading: computed(() => snapshot().status === 'loading'),
    [RETRY]: retry,
  };
}

export function isEmptyByDefault(value: unknown): boolean {
  return value == null || (Array.isArray(value) && !value.length);
}
