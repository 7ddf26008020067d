import { computed, ElementRef, untracked } from '@angular/core';
import type { AsyncStateOptions, Loader, LoadOptions, Result } from '../async/api';
import { LoadableState } from '../async/loadable-state';
import type { Snapshot } from '../async/readable';
import { cancelled } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { lastingEffect } from '../core/hooks/lasting-effect';
import { addWatcher } from '../core/instance/instance';
import { isTooEarly } from '../errors/angular-codes';
import { type AnyState, isUnanswered, reloadQuietly } from '../registry/quiet-reload';
import { currentInjector } from '../support/context';
import { getOptional } from '../support/get-optional';
import { onReturn } from './on-return';
import { isSameContent, setParams } from './params';

/** What `params` gave or threw. A query that has none always wants to load. */
interface Wanted<P> {
  readonly status: 'loading' | 'initial' | 'error';
  readonly params?: P;
  readonly error?: unknown;
}

interface Options<T, P> extends AsyncStateOptions<T>, LoadOptions {
  readonly params?: () => P | undefined;
  readonly staleMs?: number;
}

const ALWAYS: Wanted<never> = { status: 'loading' };
const always = (): Wanted<never> => ALWAYS;

/** A state that starts its own loads, so that they follow its `params`. */
export class QueryState<T, P> extends LoadableState<T, never> {
  readonly #options: Options<T, P>;
  readonly #loaderFor: (params: P) => Loader<T>;
  /** Made when the first load is due: an earlier `computed` might keep the error of an unset input. */
  #wanted: (() => Wanted<P>) | undefined;
  /** What the state has last acted on. */
  #served: Wanted<P> | undefined;
  #answeredAt = -Infinity;

  constructor(options: Options<T, P>, owner: Owner, loaderFor: (params: P) => Loader<T>) {
    super(options, () => owner);
    this.#options = options;
    this.#loaderFor = loaderFor;
    if (owner.ended) return;

    // Without inputs to wait for, the start of its view model is the earliest that is safe.
    const { instance, injector } = owner;
    const startsWithOwner =
      instance?.stage === 'building' && (!!instance.scope || !getOptional(injector, ElementRef));
    if (startsWithOwner) {
      const stop = addWatcher(instance, () => {
        stop();
        this.catchUp();
      });
    }
    if (options.params || !startsWithOwner) {
      owner.onEnd(
        lastingEffect(injector, () => {
          this.catchUp(true);
          this.#wanted?.();
        }),
      );
    }
  }

  get staleMs(): number | undefined {
    return this.#options.staleMs;
  }

  /** @param hasInputs The inputs are as set as they will be, so a failure to read one is real. */
  override catchUp(hasInputs = false): boolean {
    return untracked(() => {
      if (this.owner().ended) return false;
      const { params } = this.#options;
      if (!this.#wanted && !hasInputs && params && isTooEarly(wishOf(params).error)) return false;
      const served = this.#served;
      const wanted = (this.#wanted ??= this.#begin())();
      if (isSameWish(wanted, served)) return false;
      this.#served = wanted;
      // Readers have seen a guess of this, and must look again even if the snapshot stays.
      if (params) this.snapshot.set({ ...this.snapshot() });
      this.serve(wanted, !served);
      return true;
    });
  }

  override reload(): Promise<Result<T>> {
    const hasStarted = this.catchUp();
    if (this.#served?.status !== 'loading') return cancelled();
    // A load that has just begun is as good, unless it is waiting out its debounce.
    return hasStarted && this.task && !this.#options.debounceMs ? this.task.result : super.reload();
  }

  override start(loader: Loader<T>, options: LoadOptions, isQuiet: boolean): Promise<Result<T>> {
    // A load of the user's own must not be replaced by one that was due before it.
    this.catchUp();
    return super.start(loader, options, isQuiet);
  }

  protected override receive(answer: unknown): T {
    this.#answeredAt = Date.now();
    return answer as T;
  }

  protected override variant(): unknown {
    return this.#served?.params;
  }

  protected serve({ status, params, error }: Wanted<P>, isFirst: boolean): void {
    this.#answeredAt = -Infinity;
    if (status === 'loading') {
      const options = this.#options;
      const loader = this.#loaderFor(params as P);
      if (options.params) setParams(loader, params);
      void this.start(
        loader,
        isFirst && options.debounceMs ? { ...options, debounceMs: 0 } : options,
        false,
      );
      return;
    }
    // Nothing may repeat the load of the earlier `params`.
    this.last = undefined;
    if (status === 'initial') {
      this.reset();
    } else {
      this.setError(error);
      this.owner().report(error, 'load');
    }
  }

  #begin(): () => Wanted<P> {
    const { params, staleMs } = this.#options;
    if (staleMs !== undefined) {
      onReturn(this.owner(), () => {
        if (!isUnanswered(this) && Date.now() - this.#answeredAt >= staleMs)
          reloadQuietly(this as AnyState<T>);
      });
    }
    return params ? computed(() => wishOf(params), { equal: isSameWish }) : always;
  }

  /** Shows a load that is due as begun, so that the old value never passes for that of new `params`. */
  override read(): Snapshot<T, never> {
    // In a constructor, the fields that the loader uses may be missing, and so may the inputs.
    if (!this.#wanted && !currentInjector()) this.catchUp();
    const snapshot = this.snapshot();
    const served = this.#served;
    const { params, showLoading } = this.#options;
    if (this.owner().ended) return snapshot;
    const wanted = this.#wanted?.() ?? (params ? wishOf(params) : ALWAYS);
    if (isSameWish(wanted, served)) return snapshot;
    if (wanted.status === 'initial') return { status: 'initial', value: this.#options.initial };
    return showLoading === false ? snapshot : { status: 'loading', value: snapshot.value };
  }
}

function wishOf<P>(read: () => P | undefined): Wanted<P> {
  try {
    const params = read();
    return { status: params === undefined ? 'initial' : 'loading', params };
  } catch (error) {
    return { status: 'error', error };
  }
}

function isSameWish<P>(a: Wanted<P>, b: Wanted<P> | undefined): boolean {
  return a.status === b?.status && a.error === b.error && isSameContent(a.params, b.params);
}
