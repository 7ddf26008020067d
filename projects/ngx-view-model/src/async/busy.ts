/** What states, commands and drafts tell `activityOf`. This is all that an application without it carries. */
import type { Owner } from '../core/counting/owner';
import type { Runtime } from '../core/instance/instance';

/** A state, a command, a draft or the write of an entity. */
export interface ActivitySource {
  owner(): Owner;
  isBusyWith(work: Busy): boolean;
  /** For a draft that has been edited: whether it still differs from its source. It tracks. */
  readonly isDirty?: () => boolean;
}

export type Busy = 'fetching' | 'running' | 'editing';

/** The work of one application. */
export interface Workload {
  /** The sources with an open call or write. No other list has those whose owner has ended. */
  readonly running: Set<ActivitySource>;
  /** It is absent until an activity is first asked for. */
  observer?: (source: ActivitySource) => void;
}

const WORKLOADS = /* @__PURE__ */ new WeakMap<Runtime, Workload>();

export function workloadOf(runtime: Runtime): Workload {
  let workload = WORKLOADS.get(runtime);
  if (!workload) WORKLOADS.set(runtime, (workload = { running: new Set() }));
  return workload;
}

/** Call it whenever `isBusyWith` may have changed. Must be untracked. */
export function announce(source: ActivitySource): void {
  const { runtime } = source.owner();
  if (!runtime) return;
  const workload = workloadOf(runtime);
  if (source.isBusyWith('running')) workload.running.add(source);
  else workload.running.delete(source);
  workload.observer?.(source);
}
