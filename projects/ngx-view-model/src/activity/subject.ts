/** The different things that have an activity, behind one interface. */
import type { Signal } from '@angular/core';
import { isObservable } from 'rxjs';
import type { ActivitySource, Busy } from '../async/busy';
import { Calls } from '../async/calls';
import { type AnyState, LoadableState, loadableOf, ownReaderOf } from '../async/loadable-state';
import { isFetching, type Reader } from '../async/readable';
import { readerOf } from '../async/source';
import { Owner } from '../core/counting/owner';
import { type Instance, instanceBehind, instanceOf, type Runtime } from '../core/instance/instance';
import { FOLLOWER, type Follower } from '../di/follower';
import { draftBehind } from '../draft/draft-of';
import { currentInjector } from '../support/context';
import { isPlain } from '../support/plain';
import type { Region } from './region';
import { type Extent, extentOfApplication, extentOfRegion } from './reload';
import { trackerOf } from './tracker';

export interface Subject {
  /** It tracks. */
  isBusyWith(kind: Busy): boolean;
  /** Present if it has signals of its own, which are right even while another signal is computed. */
  readonly signals?: Readonly<Record<Busy, Signal<boolean>>>;
  /** What a reload concerns. Must be untracked. */
  extent(): Extent;
}

const NOTHING: Extent = { instances: [], states: [] };

export function applicationSubject(runtime: Runtime): Subject {
  return tracked(runtime, runtime, () => extentOfApplication(runtime));
}

export function regionSubject(runtime: Runtime, region: Region): Subject {
  return tracked(runtime, region, () => extentOfRegion(runtime, region));
}

/** Gives `undefined` unless the target is a state, a command, a view model or a ref. */
export function subjectOf(target: unknown): Subject | undefined {
  if (target !== Object(target)) return undefined;
  const object = target as object;
  const instance = instanceOf(object) ?? instanceBeingBuilt(object);
  if (instance) return viewModelSubject(object, instance);
  const subject = refSubject(object) ?? stateSubject(object);
  if (subject) return subject;
  return mayBeViewModel(object) ? viewModelSubject(object, undefined) : undefined;
}

/** One that the library has not built, such as a fake, is known by having a state, a signal or a method. */
function mayBeViewModel(object: object): boolean {
  const isOrdinary = Object.prototype.toString.call(object) === '[object Object]';
  if (!isOrdinary || isObservable(object) || readerOf(object)) return false;
  const members = [object, ...(isPlain(object) ? [] : [Object.getPrototypeOf(object) as object])]
    .flatMap((it) => Object.entries(Object.getOwnPropertyDescriptors(it)))
    .filter(([name]) => name !== 'constructor');
  return members.some(([, { value }]) => typeof value === 'function' || readerOf(value));
}

/** For `activityOf(this)` in a field of a plain class. */
function instanceBeingBuilt(viewModel: object): Instance | undefined {
  const instance = instanceBehind(currentInjector());
  return instance?.stage === 'building' && viewModel instanceof instance.type
    ? instance
    : undefined;
}

/** @param via The refs that led here, since two fakes may refer to each other. */
function viewModelSubject(
  viewModel: object,
  instance: Instance | undefined,
  via: readonly object[] = [],
): Subject {
  const runtime = instance?.runtime;
  const own = runtime
    ? [tracked(runtime, instance, () => ({ ...NOTHING, instances: [instance] }))]
    : [];
  const asState = !runtime && loadableOf(viewModel) ? [stateSubject(viewModel) as Subject] : [];
  return union(() => [
    ...own,
    ...asState,
    ...fieldSubjects(viewModel, runtime ? instance : undefined, via),
  ]);
}

/**
 * The states, commands and drafts among an object's fields that belong to no instance, as in a class
 * that is listed bare in `providers`. With no instance to count its holds, its refs are included.
 */
function fieldSubjects(
  viewModel: object,
  instance: Instance | undefined,
  via: readonly object[],
): Subject[] {
  return Object.values(Object.getOwnPropertyDescriptors(viewModel)).flatMap(({ value }) => {
    const field = Object(value) as object;
    if (FOLLOWER in field)
      return instance || via.includes(field) ? [] : (refSubject(field, via) ?? []);
    const draft = draftBehind(field);
    const reader = ownReaderOf(field);
    const source = draft ?? (isSource(reader) ? reader : undefined);
    if (!source || (instance && source.owner().instance)) return [];
    return draft ? draftSubject(draft) : (stateSubject(field) ?? []);
  });
}

/** Reading it reads the ref, and so follows the ref's key. */
function refSubject(ref: object, via: readonly object[] = []): Subject | undefined {
  if (!(FOLLOWER in ref)) return undefined;
  const current = union(() => {
    const viewModel = (ref as unknown as () => object | undefined)();
    return viewModel ? [viewModelSubject(viewModel, instanceOf(viewModel), [...via, ref])] : [];
  });
  const extent = (): Extent => {
    try {
      return current.extent();
    } catch (error) {
      // The key or the constructor has thrown, so there is no instance to reload.
      new Owner((ref[FOLLOWER] as Follower).holder).report(error, 'load');
      return NOTHING;
    }
  };
  return { ...current, extent };
}

function stateSubject(state: object): Subject | undefined {
  const reader = ownReaderOf(state);
  return reader && readerSubject(reader);
}

function readerSubject(reader: Reader): Subject {
  if (reader.sources) return union(() => (reader.sources?.() ?? []).map(readerSubject));
  const state = reader instanceof LoadableState ? (reader as AnyState) : undefined;
  return {
    isBusyWith: (kind): boolean => {
      if (reader instanceof Calls) return kind === 'running' && reader.read().status === 'loading';
      if (kind === 'running') return !!state?.isWriting();
      return kind === 'fetching' && (state ? isStateFetching(state) : isFetching(reader));
    },
    extent: () => ({ ...NOTHING, states: state ? [state] : [] }),
  };
}

/** It tracks. The status stays `'loading'` after the owner's end, and while a retry waits for a holder. */
function isStateFetching(state: AnyState): boolean {
  const isLoading = state.read().status === 'loading';
  const { runtime, ended } = state.owner();
  // Only the tracker's signal changes when the owner ends in the middle of a load.
  if (runtime && trackerOf(runtime).signalOf(state, 'fetching')()) return true;
  return state.isFetching() || (isLoading && !state.loads.isUnanswered && !ended);
}

function draftSubject(draft: ActivitySource): Subject {
  return { isBusyWith: (kind) => kind === 'editing' && !!draft.isDirty?.(), extent: () => NOTHING };
}

function isSource(reader: unknown): reader is ActivitySource {
  return reader instanceof LoadableState || reader instanceof Calls;
}

function tracked(runtime: Runtime, place: object, extent: () => Extent): Subject {
  const tracker = trackerOf(runtime);
  const signals = {
    fetching: tracker.signalOf(place, 'fetching'),
    running: tracker.signalOf(place, 'running'),
    editing: tracker.signalOf(place, 'editing'),
  };
  return { signals, isBusyWith: (kind) => signals[kind](), extent };
}

function union(parts: () => readonly Subject[]): Subject {
  return {
    isBusyWith: (kind) => parts().some((part) => part.isBusyWith(kind)),
    extent: (): Extent => {
      const extents = parts().map((part) => part.extent());
      return {
        instances: extents.flatMap(({ instances }) => instances),
        states: extents.flatMap(({ states }) => states),
      };
    },
  };
}
