import { untracked } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { type Instance, instanceBehind } from '../core/instance/instance';
import type { Result } from './api';
import type { LoadKind, LoadState } from './load-state';
import { isAway, isOnlyKept, presenceOf, watchOnline, watchPresence } from './presence';
import { Task } from './task';

/** What `Reloads` needs of a state. */
export interface Reloadable<T> {
  readonly loads: LoadState<T>;
  owner(): Owner;
  /** Starts the load of new `params`, if one is due, and says whether it did. */
  catchUp(): boolean;
  /** Repeats the last request. */
  repeat(kind: LoadKind): void;
  /** The owner was only kept, and has been taken again. It says whether that started a load. */
  taken(): boolean;
  /** The owner is in use and visible again, or the browser is back online. */
  returned(): void;
}

/** Starts the reloads that a state owes, each as soon as it may. */
export class Reloads<T> {
  readonly #state: Reloadable<T>;
  /** It stands for a reload that is due and must wait, so that callers and stability wait too. */
  #placeholder: Task<T> | undefined;
  #waitsForNextTick = false;
  #presence: Instance | undefined;
  #isWatching = false;

  constructor(state: Reloadable<T>) {
    this.#state = state;
  }

  /** The result of the reload that is waiting to start. */
  get result(): Promise<Result<T>> | undefined {
    return this.#placeholder?.result;
  }

  get isAway(): boolean {
    return isAway((this.#presence ??= presenceOf(this.#state.owner())));
  }

  /** Call it after every event of the load state. Must be untracked. */
  update(): void {
    const state = this.#state;
    const { loads } = state;
    const owner = state.owner();
    if (owner.ended) return;
    if (loads.debt === 'due' && isOnlyKept(owner.instance)) loads.wentAway();
    if (loads.debt === 'deferred' || (loads.hasFailed && canBeKept(owner.instance))) {
      this.watchReturns();
    }

    if (loads.debt !== 'due') {
      const load = loads.expectsAnswer ? loads.task : undefined;
      this.#placeholder?.finish(load?.result ?? { status: 'cancelled' });
      this.#placeholder = undefined;
    } else if (this.#waitsForNextTick || loads.mustAwaitAnswer) {
      this.#placeholder ??= new Task(owner, loads.kindOfReload !== 'resubscribe');
    } else if (!state.catchUp()) {
      this.waitForNextTick();
      state.repeat(loads.kindOfReload);
    }
  }

  /** Whatever falls due until then is paid by one further reload. */
  waitForNextTick(): void {
    if (this.#waitsForNextTick) return;
    this.#waitsForNextTick = true;
    void Promise.resolve().then(() => {
      this.#waitsForNextTick = false;
      if (this.#state.loads.debt === 'due') untracked(() => this.update());
    });
  }

  /** From now on, tells the state when its owner is taken again or returns. */
  watchReturns(): void {
    const state = this.#state;
    const owner = state.owner();
    if (this.#isWatching || !owner.runtime || owner.ended) return;
    this.#isWatching = true;
    let wasAway = this.isAway;
    let wasKept = isOnlyKept(owner.instance);
    watchPresence(this.#presence as Instance, () => {
      const [isBack, isTaken] = [wasAway, wasKept];
      wasAway = this.isAway;
      wasKept = isOnlyKept(owner.instance);
      const hasLoaded = isTaken && !wasKept && state.taken();
      if (isBack && !wasAway && !hasLoaded) state.returned();
    });
    watchOnline(owner, () => this.isAway || state.returned());
  }
}

function canBeKept(instance: Instance | undefined): boolean {
  return !!instance && (!!instance.scope || canBeKept(instanceBehind(instance.parent)));
}
