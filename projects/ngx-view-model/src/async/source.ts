import type { Signal } from '@angular/core';
import { isEmptyByDefault, READER, type Reader, type Snapshot } from './readable';

/** The shape that the library's async states and Angular's resources have in common. */
export interface AsyncSource<T> {
  /** The status of the async state or the resource. */
  readonly status: Signal<string>;
  /** The value, if there is one. */
  readonly value: Signal<T | undefined>;
  /** What failed, if anything has. */
  readonly error: Signal<unknown>;
}

interface Candidate extends AsyncSource<unknown> {
  readonly [READER]?: Reader;
  hasValue?(): boolean;
  reload?(): unknown;
}

/** Reads an async state or a resource in the same terms. Anything else gives `undefined`. */
export function readerOf(candidate: unknown): Reader | undefined {
  const source = Object(candidate) as Candidate;
  if (source[READER]) return source[READER];
  const signals: unknown[] = [source.status, source.value, source.error];
  if (signals.some((part) => typeof part !== 'function')) return undefined;
  return resourceReader(source);
}

function resourceReader(resource: Candidate): Reader {
  // A resource drops its value when it fails or its parameters change.
  let earlier: unknown;
  const read = (): Snapshot => {
    const status = resource.status();
    if (status === 'error') return { status, value: earlier, error: resource.error() };
    const value = resource.hasValue?.() === false ? undefined : resource.value();
    // While it loads, is idle or is repeating a failure, its value is only its default.
    if (status === 'loading' || (status === 'reloading' && resource.error() !== undefined)) {
      return { status: 'loading', value: earlier, isEarlierData: status === 'loading' };
    }
    earlier = status === 'idle' ? undefined : value;
    if (status === 'resolved' || status === 'local') {
      return { status: isEmptyByDefault(value) ? 'empty' : 'success', value };
    }
    if (status === 'idle') return { status: 'initial' };
    return { status: status === 'reloading' ? 'loading' : status, value };
  };
  return { read, retry: resource.reload && ((): unknown => resource.reload?.()) };
}
