import type { AnyState } from '../async/loadable-state';
import { invalidOption } from '../errors/state-errors';
import { setTimer } from '../support/timer';

export type PollMs<T> = number | ((value: T) => number | undefined);

export function assertPollMs(caller: string, ms: unknown): void {
  if (ms === undefined || (typeof ms === 'number' && ms > 0 && ms < Infinity)) return;
  throw invalidOption(
    caller,
    'pollMs',
    ms,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'a positive, finite number of milliseconds, or undefined for no polling',
  );
}

/** Reloads a query quietly, `pollMs` after its last answer or failure. */
export class Poller<T> {
  readonly #state: AnyState<T>;
  readonly #pollMs: PollMs<T>;
  /** The interval, and the moment and the value that it was worked out for. */
  #plan: { readonly settledAt: number; readonly value: unknown; readonly ms?: number } | undefined;
  #stopTimer: (() => void) | undefined;
  #isDue = false;

  constructor(state: AnyState<T>, pollMs: PollMs<T>) {
    this.#state = state;
    this.#pollMs = pollMs;
    state.owner().onEnd(() => this.#stop());
  }

  /** The interval, while the query polls. */
  get ms(): number | undefined {
    return this.#plan?.ms;
  }

  /** Call it after every event of the state, and when its owner returns. Must be untracked. */
  update(): void {
    const state = this.#state;
    const { loads } = state;
    if (state.owner().ended || !loads.canReloadQuietly) return this.#stop();
    if (loads.expectsAnswer || loads.hasOnlyImmediateAnswers) {
      // The server's answer starts the next interval.
      this.#plan &&= { ...this.#plan, settledAt: NaN };
      this.#clear();
      return;
    }
    // The value of earlier `params` says nothing about whether the current ones need polling.
    const isValueUsed = typeof this.#pollMs !== 'number' && !loads.holdsEarlierData;
    const value = isValueUsed ? state.shown.read().value : undefined;
    if (this.#plan?.settledAt !== loads.settledAt || this.#plan.value !== value)
      this.#schedule(value);
    if (!this.#isDue || loads.isFetching || state.reloads.isAway) return;
    this.#isDue = false;
    state.repeat(loads.task ? 'resubscribe' : 'poll');
  }

  #schedule(value: T | undefined): void {
    const { settledAt } = this.#state.loads;
    const ms = this.#intervalFor(value);
    this.#clear();
    this.#plan = { settledAt, value, ms };
    if (ms !== undefined) this.#wait(Math.min(ms, settledAt + ms - Date.now()));
  }

  #wait(ms: number): void {
    const elapse = (): void => {
      this.#isDue = true;
      if (!this.#state.catchUp()) this.update();
    };
    this.#stopTimer = setTimer(this.#state.owner().runtime?.zone, elapse, Math.max(0, ms));
  }

  #intervalFor(value: T | undefined): number | undefined {
    if (typeof this.#pollMs === 'number') return this.#pollMs;
    try {
      const ms = this.#pollMs(value as T);
      assertPollMs('query', ms);
      return ms;
    } catch (error) {
      // If the first load has failed, a function that needs the value has made no mistake.
      const lacksValue = value === undefined && error instanceof TypeError;
      if (!lacksValue) this.#state.owner().report(error, 'listener');
      return undefined;
    }
  }

  #clear(): void {
    this.#stopTimer?.();
    this.#isDue = false;
  }

  #stop(): void {
    this.#clear();
    this.#plan = undefined;
  }
}
