/** The different things that have an activity, behind one interface. */
import type { ActivitySource, Busy } from '../async/busy';
import { Calls } from '../async/calls';
import { type AnyState, LoadableState, loadableOf } from '../async/loadable-state';
import { isFetching, READER, type Reader } from '../async/readable';
import { type Instance, instanceBehind, instanceOf, type Runtime } from '../core/instance/instance';
import { FOLLOWER } from '../di/follower';
import { draftBehind } from '../draft/draft-of';
import { currentInjector } from '../support/context';
import type { Region } from './region';
import { type Extent, extentOfApplication, extentOfRegion } from './reload';
import { trackerOf } from './tracker';

export interface Subject {
  /** It tracks. */
  isBusyWith(kind: Busy): boolean;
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
  // A view model that the library has not built, such as a fake, is known by its fields.
  const isViewModel = typeof object === 'object' && fieldSubjects(object, undefined).length > 0;
  return isViewModel ? viewModelSubject(object, undefined) : undefined;
}

/** For `activityOf(this)` in a field of a plain class. */
function instanceBeingBuilt(viewModel: object): Instance | undefined {
  const instance = instanceBehind(currentInjector());
  return instance?.stage === 'building' && viewModel instanceof instance.type
    ? instance
    : undefined;
}

function viewModelSubject(viewModel: object, instance: Instance | undefined): Subject {
  const runtime = instance?.runtime;
  const own = runtime
    ? [tracked(runtime, instance, () => ({ ...NOTHING, instances: [instance] }))]
    : [];
  const asState = !runtime && loadableOf(viewModel) ? [stateSubject(viewModel) as Subject] : [];
  return union(() => [
    ...own,
    ...asState,
    ...fieldSubjects(viewModel, runtime ? instance : undefined),
  ]);
}

/**
 * The states, commands and drafts among an object's fields that belong to no instance, as in a class
 * that is listed bare in `providers`. With no instance to count its holds, its refs are included.
 */
function fieldSubjects(viewModel: object, instance: Instance | undefined): Subject[] {
  return Object.values(Object.getOwnPropertyDescriptors(viewModel)).flatMap(({ value }) => {
    const field = Object(value) as object;
    if (FOLLOWER in field) return instance ? [] : (refSubject(field) ?? []);
    const draft = draftBehind(field);
    const reader = loadableOf(field) ?? (field as { [READER]?: Reader })[READER];
    const source = draft ?? (isSource(reader) ? reader : undefined);
    if (!source || (instance && source.owner().instance)) return [];
    return draft ? draftSubject(draft) : (stateSubject(field) ?? []);
  });
}

/** Reading it reads the ref, and so follows the ref's key. */
function refSubject(ref: object): Subject | undefined {
  if (!(FOLLOWER in ref)) return undefined;
  return union(() => {
    const viewModel = (ref as unknown as () => object | undefined)();
    return viewModel ? [viewModelSubject(viewModel, instanceOf(viewModel))] : [];
  });
}

function stateSubject(state: object): Subject | undefined {
  const reader = loadableOf(state) ?? (state as { [READER]?: Reader })[READER];
  return reader && readerSubject(reader);
}

function readerSubject(reader: Reader): Subject {
  if (reader.sources) return union(() => (reader.sources?.() ?? []).map(readerSubject));
  const state = reader instanceof LoadableState ? (reader as AnyState) : undefined;
  return {
    isBusyWith: (kind): boolean => {
      if (reader instanceof Calls) return kind === 'running' && reader.read().status === 'loading';
      if (kind === 'running') return !!state?.isWriting();
      // The status of a state that has ended stays as it was.
      return kind === 'fetching' && isFetching(reader) && !state?.owner().ended;
    },
    extent: () => ({ ...NOTHING, states: state ? [state] : [] }),
  };
}

function draftSubject(draft: ActivitySource): Subject {
  return { isBusyWith: (kind) => kind === 'editing' && !!draft.isDirty?.(), extent: () => NOTHING };
}

function isSource(reader: unknown): reader is ActivitySource {
  return reader instanceof LoadableState || reader instanceof Calls;
}

function tracked(runtime: Runtime, place: object, extent: () => Extent): Subject {
  const tracker = trackerOf(runtime);
  return { isBusyWith: (kind) => tracker.read(place, kind), extent };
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
