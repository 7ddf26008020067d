import { type Injector, untracked } from '@angular/core';
import { Calls } from './async/calls';
import { loadableOf, ownReaderOf } from './async/loadable-state';
import { isAway } from './async/presence';
import { writeTimeOf } from './async/write-times';
import { statesOf } from './core/counting/owner';
import { canBeTaken, type Hold, type Instance, instanceBehind } from './core/instance/instance';
import type { _LiveInstance } from './core/instance/internals';
import { draftBehind } from './draft/draft-of';
import { type ContainedType, entitiesIn } from './entities/inspect-entities';
import { DraftState } from './draft/draft-state';
import { EVENTS } from './events/event-stream';
import { QueryState } from './query/query-state';
import { evict } from './registry/evict';
import { invalidate, isInvalidated } from './registry/invalidate';

/** An async state or a command, as the inspector shows it. */
interface InspectedState {
  readonly kind: 'query' | 'state' | 'command' | 'derived';
  /** The same for a state and its read-only view. */
  readonly identity: object;
  /** Reads signals. Only that of a derived state runs the user's code, and so may start a load. */
  read(): { readonly status: string; readonly value?: unknown; readonly error?: unknown };
  /** Whether a load has yet to answer, a quiet one too. */
  readonly isWaiting: boolean;
  /** Whether a reload is owed that has not started. */
  readonly owesReload: boolean;
  /** Whether optimistic changes are pending. */
  readonly isOptimistic: boolean;
  /** When it last got a value or a result. Known in development builds alone. */
  readonly writtenAt: number | undefined;
  readonly staleMs: number | undefined;
  /** The interval, while the query polls. */
  readonly pollMs: number | undefined;
  /** The entities that its `contains` option names. */
  entities(): ContainedType[];
}

/** What the `devtools` entry point may know of an instance and do to it. Not for applications. */
export const _INSPECTION = {
  /** Reads nothing yet. Gives `undefined` for anything that is no state of the library's. */
  state(value: unknown): InspectedState | undefined {
    const reader = ownReaderOf(value);
    if (!reader) return undefined;
    const loadable = loadableOf(reader);
    const query = reader instanceof QueryState ? reader : undefined;
    return {
      read: () => (loadable ? loadable.shown.read() : reader.read()),
      kind: query ? 'query' : loadable ? 'state' : reader instanceof Calls ? 'command' : 'derived',
      identity: reader,
      isWaiting: !!loadable?.loads.expectsAnswer,
      owesReload: !!loadable && loadable.loads.debt !== 'none',
      isOptimistic: !!loadable?.shown.overlay,
      writtenAt: writeTimeOf(loadable?.shown ?? reader),
      staleMs: query?.staleMs,
      pollMs: query?.pollMs,
      entities: () => (loadable ? untracked(() => entitiesIn(loadable)) : []),
    };
  },
  /** Its states that have loaded, also those in `#private` fields. */
  loadedStates: (instance: _LiveInstance): object[] =>
    statesOf(instance as Instance).filter((state) => loadableOf(state)?.loads.request),
  /** Whether it came from `eventStream()`. */
  isEventStream: (value: unknown): boolean => EVENTS in Object(value),
  /** Whether it is unheld or paused. */
  isAway: (instance: _LiveInstance): boolean => isAway(instance as Instance),
  /** Whether one of its holders is in a paused region. */
  isInPausedRegion(instance: _LiveInstance): boolean {
    const parents = new Set([instance as Instance]);
    for (const parent of parents) {
      for (const { holder } of parent.holds) {
        const dependent = instanceBehind(holder);
        if (dependent) parents.add(dependent);
        else if (parent.runtime?.isInPausedRegion?.(holder, parent)) return true;
      }
    }
    return false;
  },
  /** Whether it came from `draftOf()`. */
  isDraft: (value: unknown): boolean => !!draftBehind(value),
  /** How many of its drafts have changes. It runs the source only of a draft that has been edited. */
  countDirtyDrafts: (instance: _LiveInstance): number =>
    statesOf(instance as Instance).filter(
      (state) => state instanceof DraftState && state.isBusyWith('editing') && state.isDirty(),
    ).length,
  /** Whether an invalidation waits for it to be taken or resumed. */
  isInvalidated: (instance: _LiveInstance): boolean => isInvalidated(instance as Instance),
  /** False for a private instance, and for one that only a fixed holder keeps after `refresh()` or eviction. */
  canBeTaken: (instance: _LiveInstance): boolean => canBeTaken(instance as Instance),
  /** Its oldest holds. */
  holds(instance: _LiveInstance, limit: number): { holder: Injector; provides: boolean }[] {
    const holds: Hold[] = [];
    for (const hold of (instance as Instance).holds) {
      if (holds.length >= limit) break;
      holds.push(hold);
    }
    return holds;
  },
  /** The instances that it holds, once for each hold. */
  *dependencies(instance: _LiveInstance): Iterable<_LiveInstance> {
    for (const held of (instance as Instance).dependencies ?? []) yield held.instance;
  },
  /** `ViewModelRegistry.invalidate` for one instance. */
  invalidate: (instance: _LiveInstance): void =>
    void untracked(() => invalidate(instance as Instance)),
  /** `ViewModelRegistry.evict` for one instance. */
  evict: (instance: _LiveInstance): void => untracked(() => evict([instance as Instance])),
};
