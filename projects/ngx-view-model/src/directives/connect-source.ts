import { isObservable, type Observable, tap } from 'rxjs';
import { LOADABLE, LoadableState } from '../async/loadable-state';
import type { Reader } from '../async/readable';
import { readerOf } from '../async/source';
import { Owner } from '../core/counting/owner';
import { unreadableSource } from '../errors/state-errors';
import { isPromiseLike } from '../support/guard';
import type { Outlet } from './outlet';

export interface Connection extends Reader {
  readonly close?: () => void;
}

/** Starts reading whatever `*vmState` was given. Must be untracked. */
export function connectSource(source: unknown, outlet: Outlet): Connection {
  if (source == null) return { read: () => ({ status: 'initial' }) };
  const reader = readerOf(source);
  if (reader) {
    const state = (source as { readonly [LOADABLE]?: Reader })[LOADABLE];
    // An `AsyncViewModel` is read through its signals, which hide an object that is emitted again.
    return state ? { ...reader, read: () => (state.read(), reader.read()) } : reader;
  }
  if (isPromiseLike(source)) return load(source, outlet);
  if (isObservable(source)) return load(redrawOnRepeat(source, outlet), outlet);
  throw unreadableSource('*vmState', source);
}

function load(source: PromiseLike<unknown> | Observable<unknown>, outlet: Outlet): Connection {
  // A source that never emits must not keep the application from being stable.
  const owner = new Owner(outlet.container.injector, false);
  const state = new LoadableState({}, () => owner);
  let isOpen = true;
  const retry = (): void => {
    // A view that has gone may still call this, and nothing would show or end the subscription.
    if (isOpen) state.retry();
  };
  void state.load(() => source);
  return {
    read: () => state.read(),
    retry: isObservable(source) ? retry : undefined,
    close: (): void => {
      isOpen = false;
      state.reset();
    },
  };
}

/** A repeated value changes no signal, yet the `async` pipe would have the view checked. */
function redrawOnRepeat(source: Observable<unknown>, outlet: Outlet): Observable<unknown> {
  let previous: unknown;
  return source.pipe(
    tap((value) => {
      if (Object.is(value, previous)) outlet.markForCheck();
      previous = value;
    }),
  );
}
