import { computed } from '@angular/core';
import type { AsyncStatus, ReadonlyAsyncState } from './api';

/** The property that leads from the library's own async states to their `Reader`. */
export const READER = /* @__PURE__ */ Symbol();

/** An async state at one moment. Its parts change together, so no reader sees half a change. */
export interface Snapshot<T = unknown, Custom extends string = string> {
  readonly status: AsyncStatus | Custom;
  readonly value?: T;
  readonly error?: unknown;
  /** Set during a load, if the value belongs to earlier `params`. */
  readonly isEarlierData?: boolean;
}

/** What `*vmState` and `derivedState` need of a source. */
export interface Reader<T = unknown, Custom extends string = string> {
  /** Reads signals, and never throws. */
  read(): Snapshot<T, Custom>;
  /** What the `retry` of an error view calls. */
  retry?(): void;
  /** Whether that would do anything now. Absent, it would. */
  canRetry?(): boolean;
  /** The sources that `retry` is passed on to, if it has none of its own to repeat. */
  retried?(): readonly Reader[];
  /** What it is derived from, or stands for. It reads signals. */
  sources?(): readonly Reader[];
  /** Whether a load is under way that the status does not show. It reads signals. */
  isFetching?(): boolean;
}

type Signals<T, Custom extends string> = ReadonlyAsyncState<T, Custom>;

/** What each signal of an async state shows of its snapshot. */
const PARTS: Record<keyof Signals<unknown, string>, (snapshot: Snapshot) => unknown> = {
  status: ({ status }) => status,
  value: ({ value }) => value,
  error: ({ error }) => error,
  hasValue: ({ value }) => value != null,
  isLoading: ({ status }) => status === 'loading',
};

export function signalOf<T, Custom extends string, Name extends keyof typeof PARTS>(
  reader: Reader<T, Custom>,
  name: Name,
): Signals<T, Custom>[Name] {
  return computed(() => PARTS[name](reader.read())) as Signals<T, Custom>[Name];
}

/** The read-only face of an async state. @param existing Has the signals, if they are not to be new. */
export function readable<T, Custom extends string>(
  reader: Reader<T, Custom>,
  existing?: Signals<T, Custom>,
): Signals<T, Custom> {
  const names = Object.keys(PARTS) as (keyof typeof PARTS)[];
  const signals = names.map((name) => [name, existing?.[name] ?? signalOf(reader, name)]);
  return Object.fromEntries([...signals, [READER, reader]]) as Signals<T, Custom>;
}

export function isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    a.status === b.status &&
    Object.is(a.value, b.value) &&
    Object.is(a.error, b.error) &&
    !a.isEarlierData === !b.isEarlierData
  );
}

export function isEmptyByDefault(value: unknown): boolean {
  return value == null || (Array.isArray(value) && !value.length);
}

export function isRetriable(reader: Reader): boolean {
  return !!reader.retry && (reader.canRetry?.() ?? true);
}

/** Whether any load is under way, a quiet one too. It reads signals. */
export function isFetching(reader: Reader): boolean {
  return reader.read().status === 'loading' || !!reader.isFetching?.();
}
