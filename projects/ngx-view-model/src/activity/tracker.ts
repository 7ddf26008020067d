import { computed, Injector, type Signal, untracked } from '@angular/core';
import { type ActivitySource, type Busy, workloadOf } from '../async/busy';
import { LoadableState } from '../async/loadable-state';
import { statesOf, unownedOf } from '../core/counting/owner';
import { type Hold, Instance, instanceBehind, type Runtime } from '../core/instance/instance';
import { Region, regionOf } from './region';
import { type Link, Tally } from './tally';

const KINDS: readonly Busy[] = ['fetching', 'running', 'editing'];
const TRACKERS = /* @__PURE__ */ new WeakMap<Runtime, Tracker>();

/** The application's tracker, which is made on first use. */
export function trackerOf(runtime: Runtime): Tracker {
  let tracker = TRACKERS.get(runtime);
  if (!tracker) TRACKERS.set(runtime, (tracker = untracked(() => new Tracker(runtime))));
  return tracker;
}

/** Counts the work of each source in its view model, in all that holds that, and in the application. */
export class Tracker {
  readonly #runtime: Runtime;
  readonly #tallies: Record<Busy, Tally>;
  /** For each busy source, the function that stops waiting for its owner's end. */
  readonly #watched = new WeakMap<ActivitySource, () => void>();
  /** For each state, whether its status was `'loading'` when that was last read. */
  readonly #wasLoading = new WeakMap<ActivitySource, boolean>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    const tally = (): Tally => new Tally((place) => this.#linksOf(place));
    this.#tallies = { fetching: tally(), running: tally(), editing: tally() };

    const workload = workloadOf(runtime);
    workload.observer = (source): void => this.#count(source);
    runtime.observers.add((event, instance, hold) =>
      untracked(() => {
        // Its constructor may have started work before this tracker was made.
        if (event === 'create') this.#countStatesOf(instance as Instance);
        else if (hold) this.#follow(hold as Hold, event === 'hold');
      }),
    );
    for (const list of [...runtime.live, unownedOf(runtime)]) this.#countStatesOf(list);
    for (const source of workload.running) this.#count(source);
  }

  /** Whether an instance, a region or the runtime is busy. */
  signalOf(place: object, kind: Busy): Signal<boolean> {
    const tally = this.#tallies[kind];
    // Only a draft can stop being busy without saying so: its source may become equal to it.
    return kind === 'editing' ? computed(() => tally.read(place)) : tally.flagOf(place);
  }

  #countStatesOf(list: Pick<Instance, 'states'>): void {
    for (const state of statesOf(list)) this.#count(state as object as ActivitySource);
  }

  #count(source: ActivitySource): void {
    const owner = source.owner();
    let endsWithOwner = false;
    for (const kind of KINDS) {
      const hasWork =
        (kind === 'fetching' && this.#isSetLoading(source)) || source.isBusyWith(kind);
      const isBusy = hasWork && (kind === 'running' || !owner.ended);
      const holds = (kind === 'editing' && source.isDirty) || ((): boolean => true);
      if (isBusy) this.#tallies[kind].add(source, source, holds);
      else this.#tallies[kind].delete(source, source);
      endsWithOwner ||= isBusy && kind !== 'running';
    }
    const withdraw = this.#watched.get(source);
    if (endsWithOwner && !withdraw) {
      this.#watched.set(
        source,
        owner.onEnd(() => untracked(() => this.#end(source))),
      );
    } else if (!endsWithOwner && withdraw) {
      this.#watched.delete(source);
      withdraw();
    }
  }

  /** Whether `setLoading()` says that the user's own code is fetching the state's data. */
  #isSetLoading(source: ActivitySource): boolean {
    if (!(source instanceof LoadableState)) return false;
    const { shown, loads } = source;
    // A read would apply all the pending changes that are due, and those never start or end a load.
    const known = shown.isProjectionDue ? this.#wasLoading.get(source) : undefined;
    const isLoading = known ?? shown.read().status === 'loading';
    this.#wasLoading.set(source, isLoading);
    return isLoading && !loads.isUnanswered;
  }

  #end(source: ActivitySource): void {
    this.#tallies.fetching.delete(source, source);
    this.#tallies.editing.delete(source, source);
  }

  #follow(hold: Hold, isTaken: boolean): void {
    const { instance } = hold;
    for (const kind of KINDS) {
      const tally = this.#tallies[kind];
      if (!tally.hasReasons(instance)) continue;
      const link = isTaken && linkOf(hold, hold.holder);
      if (link) tally.link(instance, link);
      // A save still counts where it was shown, until it has finished.
      else if (!isTaken && kind !== 'running') tally.unlink(instance, hold);
    }
  }

  #linksOf(place: object): Link[] {
    if (place === this.#runtime) return [];
    if (place instanceof Region) return place.parent ? [{ via: place, to: place.parent }] : [];
    if (place instanceof Instance) {
      return [...place.holds].flatMap((hold) => linkOf(hold, hold.holder) ?? []);
    }
    const owner = (place as ActivitySource).owner();
    const inOwner = linkOf(place, owner.injector);
    return [{ via: {}, to: this.#runtime }, ...(inOwner ? [inOwner] : [])];
  }
}

/** The view model or the region that an injector belongs to. */
function linkOf(via: object, injector: Injector): Link | undefined {
  const to = instanceBehind(injector) ?? (injector === Injector.NULL ? null : regionOf(injector));
  return to ? { via, to } : undefined;
}
