import type { Injector } from '@angular/core';
import { isObservable } from 'rxjs';
import { LoadableState } from '../async/loadable-state';
import type { Reader } from '../async/readable';
import { readerOf } from '../async/source';
import { Owner } from '../core/counting/owner';
import { unreadableSource } from '../errors/state-errors';
import { isPromiseLike } from '../support/guard';

export interface Connection extends Reader {
  readonly close?: () => void;
}

/** Starts reading whatever `*vmState` was given. Must be untracked. */
export function connectSource(source: unknown, place: { readonly injector: Injector }): Connection {
  if (source == null) return { read: () => ({ status: 'initial' }) };
  const reader = readerOf(source);
  if (reader) return reader;
  if (!isPromiseLike(source) && !isObservable(source)) throw unreadableSource('*vmState', source);

  // A source that never emits must not keep the application from being stable.
  const owner = new Owner(place.injector, false);
  const state = new LoadableState({}, () => owner);
  void state.load(() => source);
  return {
    read: state.snapshot,
    retry: isObservable(source) ? state.retry.bind(state) : undefined,
    close: state.reset.bind(state),
  };
}
