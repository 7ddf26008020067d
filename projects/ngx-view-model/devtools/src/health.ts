import { Injector } from '@angular/core';
import { _INSPECTION, type _LiveInstance, AsyncViewModel } from 'ngx-view-model';
import { fieldOf, type State, stateOf } from './fields';
import { preview } from './preview';
import { ago, duration } from './text';

const MAX_STATES = 40;

/** How one async state or command is doing, as text. */
export interface StateReport {
  readonly name: string;
  readonly kind: string;
  readonly status: string;
  readonly age: string;
  /** Why its value may be out of date. */
  readonly staleReasons: readonly string[];
  readonly notes: readonly string[];
}

/** How an instance is doing, as text. */
export interface Health {
  /** What most needs attention, in one word. */
  readonly status: string;
  readonly notices: readonly string[];
  readonly states: readonly StateReport[];
}

type Absence = 'unheld' | 'paused' | undefined;

/** Reads the signals of its async states and commands, and runs none of the user's code. */
export function healthOf(instance: _LiveInstance, now: number): Health {
  const absence = absenceOf(instance);
  const isInvalidated = _INSPECTION.isInvalidated(instance);
  const states = namedStates(instance).map(([name, state]) => report(name, state, now, absence));
  const has = (...statuses: string[]): string | undefined =>
    statuses.find((status) => states.some((state) => state.status === status));
  const isStale = isInvalidated || states.some(({ staleReasons }) => staleReasons.length);

  const notices: string[] = [];
  if (isInvalidated) notices.push(`Invalidated. It reloads when it is ${returnOf(absence)}.`);
  if (absence === 'unheld') notices.push('Unheld: no view or service uses it.');
  if (absence === 'paused') {
    const cause = _INSPECTION.isInPausedRegion(instance) ? ' by a region' : '';
    notices.push(`Paused${cause}: none of its holders is visible.`);
  }
  const dirtyDrafts = _INSPECTION.countDirtyDrafts(instance);
  if (dirtyDrafts) {
    notices.push(
      `Dirty: ${dirtyDrafts > 1 ? `${dirtyDrafts} drafts have` : 'a draft has'} unsaved changes.`,
    );
  }
  if (instance.scope && !_INSPECTION.canBeTaken(instance)) {
    notices.push('Evicted or refreshed. It lasts until its fixed holders let go.');
  }
  const status =
    has('error', 'loading', 'running', 'reloading') ??
    (dirtyDrafts ? 'dirty' : undefined) ??
    (isStale ? 'stale' : (absence ?? has('success', 'empty') ?? 'idle'));
  return { status, notices, states };
}

function absenceOf(instance: _LiveInstance): Absence {
  if (!_INSPECTION.isAway(instance)) return undefined;
  const isHeld = _INSPECTION.holds(instance, 100).some(({ holder }) => holder !== Injector.NULL);
  return isHeld ? 'paused' : 'unheld';
}

function returnOf(absence: Absence): string {
  return absence === 'paused' ? 'resumed' : 'taken again';
}

/** Leaves out derived states, since reading one runs the user's function. */
export function namedStates(instance: _LiveInstance): [string, State][] {
  const viewModel = instance.value ?? {};
  const found = new Map<object, [string, State]>();
  const add = (name: string, value: unknown): void => {
    const state = found.size < MAX_STATES ? stateOf(value) : undefined;
    if (!state || state.kind === 'derived' || found.has(state.identity)) return;
    // Another view model has a row of its own.
    if (value instanceof AsyncViewModel && value !== viewModel) return;
    found.set(state.identity, [name, state]);
    if (state.kind === 'query') add(`${name}.loadMore`, fieldOf(state.identity, 'loadMore'));
  };
  add('this', viewModel);
  for (const name of Object.keys(viewModel)) add(name, fieldOf(viewModel, name));
  for (const state of _INSPECTION.loadedStates(instance)) add('(no public field)', state);
  return [...found.values()];
}

function report(name: string, state: State, now: number, absence: Absence): StateReport {
  const { kind, staleMs, writtenAt, isWaiting } = state;
  const { status, error } = state.read();
  const age = writtenAt === undefined || status === 'initial' ? undefined : now - writtenAt;
  const staleReasons: string[] = [];
  const notes: string[] = [];

  if (status === 'error') notes.push(preview(error));
  else if (error !== undefined && kind !== 'command') {
    staleReasons.push(`A quiet reload failed, so the old value stays. ${preview(error)}`);
  }
  if (staleMs !== undefined && age !== undefined && !isWaiting) {
    const when = absence ? returnOf(absence) : 'next taken, resumed or back online';
    const limit = `staleMs of ${duration(staleMs)}`;
    if (age >= staleMs) staleReasons.push(`Older than its ${limit}. It reloads when ${when}.`);
    else if (status !== 'error' && !staleReasons.length) notes.push(`Within its ${limit}.`);
  }
  if (state.owesReload) {
    const when = isWaiting
      ? 'after the one in flight'
      : `when it is ${absence ? returnOf(absence) : 'next taken, resumed or back online'}`;
    staleReasons.push(`A reload is owed. It starts ${when}.`);
  }
  if (state.pollMs !== undefined) {
    const waits = absence ? `, once it is ${returnOf(absence)}` : '';
    notes.push(`Polls every ${duration(state.pollMs)}${waits}.`);
  }
  if (state.isOptimistic) notes.push('Shows optimistic changes that are not confirmed yet.');

  return {
    name,
    kind,
    status: statusWord(state, status),
    age: age === undefined ? '' : ago(age),
    staleReasons,
    notes,
  };
}

function statusWord({ kind, isWaiting }: State, status: string): string {
  if (kind !== 'command') return isWaiting && status !== 'loading' ? 'reloading' : status;
  return status === 'loading' ? 'running' : status === 'initial' ? 'not called' : status;
}
