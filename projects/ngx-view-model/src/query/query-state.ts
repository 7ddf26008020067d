import { computed, ElementRef, untracked } from '@angular/core';
import { EMPTY, type Observable } from 'rxjs';
import type { AsyncStateOptions, Loader, LoadOptions, Result } from '../async/api';
import type { LoadRequest } from '../async/load-state';
import { type AnyState, LoadableState } from '../async/loadable-state';
import { isInBrowser, isOnlyKept } from '../async/presence';
import type { Snapshot } from '../async/readable';
import { cancelled, type Task, type TaskObserver } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { lastingEffect } from '../core/hooks/lasting-effect';
import { addWatcher } from '../core/instance/instance';
import { isTooEarly } from '../errors/angular-codes';
import { currentInjector } from '../support/context';
import { getOptional } from '../support/get-optional';
import {
  isSameParams,
  NO_PARAMS,
  paramsAsRead,
  type ParamsState,
  readParams,
} from './params-state';
import { Poller, type PollMs } from './poller';

/** A query's options, with the application's defaults filled in. */
export interface QuerySettings<T, P> extends AsyncStateOptions<T>, LoadOptions {
  readonly params?: () => P | undefined;
  readonly staleMs?: number;
  readonly pollMs?: PollMs<T>;
}

/** A page that was rendered for this visit is not loaded again, however short `staleMs` is. */
const RENDERED_JUST_NOW_MS = 10_000;

const withoutParams = (): ParamsState<never> => NO_PARAMS;

/** A state that starts its own loads, so that they follow its `params`. */
export abstract class QueryState<T, P> extends LoadableState<T, never> {
  protected readonly settings: QuerySettings<T, P>;
  /** It is made when the first load is due. An earlier `computed` might keep the error of an unset input. */
  #currentParams: (() => ParamsState<P>) | undefined;
  /** The `params` that the state has last acted on. */
  #requestedParams: ParamsState<P> | undefined;
  /** The load that those `params` started, which may be over already. */
  #lastTask: Task<T> | undefined;
  #poller: Poller<T> | undefined;

  constructor(settings: QuerySettings<T, P>, owner: Owner) {
    super(settings, () => owner);
    this.settings = settings;
    if (owner.ended) return;

    // Without inputs to wait for, the start of its view model is the earliest that is safe.
    const { instance, injector } = owner;
    const startsWithOwner =
      instance?.stage === 'building' && (!!instance.scope || !getOptional(injector, ElementRef));
    if (startsWithOwner) {
      const stop = addWatcher(instance, () => {
        stop();
        untracked(() => this.catchUp());
      });
    }
    if (settings.params || !startsWithOwner) {
      const follow = (): void => {
        untracked(() => this.#follow(true, false));
        this.#currentParams?.();
      };
      owner.onEnd(lastingEffect(injector, follow));
    }
  }

  get staleMs(): number | undefined {
    return this.settings.staleMs;
  }

  /** The interval, while it polls. */
  get pollMs(): number | undefined {
    return this.#poller?.ms;
  }

  override get showsCurrentData(): boolean {
    const current = this.#currentParams?.();
    const isRequested = !!current && isSameParams(current, this.#requestedParams);
    return (isRequested || !current) && this.loads.holdsRequestedData;
  }

  /** Shows a load that is due as begun, so that the old value never passes for that of new `params`. */
  override read(): Snapshot<T, never> {
    // In a constructor, the fields that the loader uses may be missing, and so may the inputs.
    if (!this.#currentParams && !currentInjector()) untracked(() => this.catchUp());
    const snapshot = this.shown.read();
    if (this.owner().ended) return snapshot;
    const { params, showLoading, initial } = this.settings;
    const current = this.#currentParams?.() ?? (params ? readParams(params) : NO_PARAMS);
    if (isSameParams(current, this.#requestedParams)) return snapshot;
    if (current.status === 'initial') return { status: 'initial', value: initial };
    if (showLoading === false) return snapshot;
    return {
      status: 'loading',
      value: snapshot.value,
      isEarlierData: snapshot.status !== 'initial',
    };
  }

  override load(loader: Loader<T>, options?: LoadOptions): Promise<Result<T>> {
    // A load of the user's own must not be replaced by one that was due before it.
    untracked(() => this.#follow(false, true));
    return super.load(loader, options);
  }

  override reload(): Promise<Result<T>> {
    const hasStarted = untracked(() => this.#follow(false, true));
    if (this.#requestedParams?.status !== 'loading') return cancelled();
    // A load that has just begun is as good, unless it is waiting out its debounce.
    const begun = hasStarted && !this.settings.debounceMs ? this.#lastTask : undefined;
    return begun?.result ?? super.reload();
  }

  override catchUp(): boolean {
    return this.#follow(false, false);
  }

  override returned(): void {
    if (this.catchUp()) return;
    const wasOwed = this.loads.debt !== 'none';
    super.returned();
    if (!wasOwed) this.#reloadIfOlderThan(this.staleMs);
  }

  override update(): void {
    super.update();
    this.#poller?.update();
  }

  /** Makes one request. Before a retry or a later page, `params` may have moved on or been mutated. */
  withParams<V>(
    request: (params: P) => PromiseLike<V> | Observable<V>,
  ): PromiseLike<V> | Observable<V> {
    return this.catchUp() ? EMPTY : request(paramsAsRead(this.#requestedParams ?? NO_PARAMS));
  }

  /** Loads the data of the current `params`. */
  protected abstract send(task: Task<unknown>, observer: TaskObserver<T>, isQuiet: boolean): void;

  /** Called before the state acts on new `params`. */
  protected paramsChanged?(): void;

  protected override get showsEarlierData(): boolean {
    return !!this.settings.params && this.loads.holdsEarlierData;
  }

  protected override accept(_answer: unknown, isTransferred: boolean): void {
    const { staleMs } = this;
    if (!isTransferred || staleMs === undefined) return;
    // A page may have been prerendered long ago. Its HTML must be hydrated with the old value first.
    this.owner().runtime?.schedule(this, () =>
      untracked(() => this.#reloadIfOlderThan(Math.max(staleMs, RENDERED_JUST_NOW_MS))),
    );
  }

  #reloadIfOlderThan(ms: number | undefined): void {
    const { loads } = this;
    if (ms === undefined || loads.isUnanswered || loads.debt === 'due') return;
    if (Date.now() - loads.answeredAt >= ms) this.repeat(loads.kindOfReload);
  }

  /**
   * Acts on new `params`, and says whether there were any. Must be untracked.
   *
   * @param hasInputs The inputs are as set as they will be, so a failure to read one is real.
   * @param isAskedFor The user has called for a load, so an instance that is only kept loads too.
   */
  #follow(hasInputs: boolean, isAskedFor: boolean): boolean {
    const owner = this.owner();
    if (owner.ended) return false;
    const { params } = this.settings;
    if (!this.#currentParams && !hasInputs && params && isTooEarly(readParams(params).error)) {
      return false;
    }
    const isFirst = !this.#requestedParams;
    const current = (this.#currentParams ??= this.#begin())();
    if (isSameParams(current, this.#requestedParams)) return false;
    if (!isAskedFor && isOnlyKept(owner.instance)) {
      this.reloads.watchReturns();
      return false;
    }
    this.#requestedParams = current;
    // Readers have seen a guess of this, and must look again even if the snapshot stays.
    if (params) this.shown.touch();
    this.paramsChanged?.();
    this.#request(current, isFirst);
    return true;
  }

  #request({ status, params, content, error }: ParamsState<P>, isFirst: boolean): void {
    if (status === 'loading') {
      const { showLoading, debounceMs } = this.settings;
      const request: LoadRequest<T> = {
        data: content,
        params,
        showsLoading: showLoading !== false,
        send: (task, observer, isQuiet) => this.send(task, observer, isQuiet),
      };
      this.#lastTask = this.start(request, 'shown', isFirst ? 0 : debounceMs);
      return;
    }
    if (status === 'initial') {
      this.reset();
    } else {
      this.setError(error);
      this.owner().report(error, 'load');
    }
    this.loads.requestWithdrawn();
    this.update();
  }

  #begin(): () => ParamsState<P> {
    const { params, staleMs, pollMs } = this.settings;
    const { runtime } = this.owner();
    if (pollMs !== undefined && runtime && isInBrowser(runtime)) {
      this.#poller = new Poller(this as AnyState<T>, pollMs);
    }
    if (staleMs !== undefined || this.#poller) this.reloads.watchReturns();
    return params ? computed(() => readParams(params), { equal: isSameParams }) : withoutParams;
  }
}
