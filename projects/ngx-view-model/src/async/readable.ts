import { computed } from '@angular/core';
import type { AsyncStatus, ReadonlyAsyncState } from './api';

/** The property that leads from the library's own async states to their `Reader`. */
export const READER = /* @__PURE__ */ Symbol();

/** An async state at one moment. Its parts change together, so no reader sees half a change. */
export interface Snapshot<T = unknown, Custom extends string = string> {
  readonly status: AsyncStatus | Custom;
  readonly value?: T;
  readonly error?: unknown;
}

/** What `*vmState` and `derivedState` need of a source. */
export interface Reader<T = unknown, Custom extends string = string> {
  /** Reads signals, and never throws. */
  readonly read: () => Snapshot<T, Custom>;
  /** What the `retry` of an error view calls. */
  readonly retry?: () => void;
  /** Whether that would do anything now. Absent, it would. */
  readonly canRetry?: () => boolean;
}

/** The read-only face of an async state. */
export function readable<T, Custom extends string>(
  reader: Reader<T, Custom>,
): ReadonlyAsyncState<T, Custom> & { readonly [READER]: Reader } {
  const { read } = reader;
  return {
    status: computed(() => read().status),
    value: computed(() => read().value),
    error: computed(() => read().error),
    hasValue: computed(() => read().value != null),
    isLoading: computed(() => read().status === 'loading'),
    [READER]: reader,
  };
}

export function isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return a.status === b.status && Object.is(a.value, b.value) && Object.is(a.error, b.error);
}

export function isEmptyByDefault(value: unknown): boolean {
  return value == null || (Array.isArray(value) && !value.length);
}

export function isRetriable({ retry, canRetry }: Reader): boolean {
  return !!retry && (canRetry?.() ?? true);
}
