import { Injector } from '@angular/core';
import { isObservable } from 'rxjs';
import { asyncState } from '../async/async-state';
import type { Reader } from '../async/readable';
import { readerOf } from '../async/source';
import { unreadableSource } from '../errors/state-errors';
import { isPromiseLike } from '../support/guard';

export interface Connection extends Reader {
  readonly close?: () => void;
}

/** Starts reading whatever `*vmState` was given. Must be untracked. */
export function connectSource(source: unknown): Connection {
  if (source == null) return { read: () => ({ status: 'initial' }) };
  const reader = readerOf(source);
  if (reader) return reader;
  if (!isPromiseLike(source) && !isObservable(source)) throw unreadableSource('*vmState', source);

  // It has no owner, and so holds no pending task: a source that never emits must not keep the
  // application from being stable.
  const state = asyncState({ injector: Injector.NULL });
  void state.load(() => source);
  const { read, retry } = readerOf(state) as Reader;
  return { read, retry: isObservable(source) ? retry : undefined, close: state.reset.bind(state) };
}
