import {
  DestroyRef,
  type InjectOptions,
  Injector,
  INJECTOR,
  NgZone,
  type ProviderToken,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { missingService } from '../../errors/lifetime-errors';
import { Chain, type Link } from '../../support/chain';
import type { ViewModelErrorContext } from '../../support/config';
import { guard } from '../../support/guard';
import { type RenderTask, report, type Runtime } from '../counting/runtime';
import type { Scope } from '../counting/scope';
import type { AppState, Hooks } from '../hooks/hooks';
import type { Identity } from './identity';
import type { _LiveInstance } from './internals';
import { constructionCycle } from './nesting';
import type { ViewModelKey, ViewModelType } from './options';

/** The property that leads from a view model to its `Instance`. */
export const INSTANCE = /* @__PURE__ */ Symbol();

/** A longer delay overflows, and the timer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const NG_CYCLE = -200;
const NG_NO_PROVIDER = -201;

/** One counted reference. */
export interface Hold extends Link<Hold> {
  readonly instance: Instance;
  /** The `Instance` of a holder that is a view model. */
  readonly holder: Injector;
  /** Set on the hold of a provider, whose component `notifyListeners()` redraws. */
  provides: boolean;
  /** Set on the hold of a ref, which `refresh()` moves to the next instance. */
  moveTo?: (next: Instance) => void;
}

/**
 * The life of one view model: who holds it, what it holds, and how it ends.
 *
 * It is also the view model's injector and `DestroyRef`. That gives `effect`, `resource` and the
 * like the instance's own lifetime without the cost of a real injector for each instance.
 */
export class Instance implements _LiveInstance, DestroyRef, RenderTask {
  value: (object & Hooks) | undefined;
  phase: 'building' | 'built' | 'started' = 'building';
  destroyed = false;
  /** Angular built the view model as an ordinary service, and calls its `ngOnDestroy` itself. */
  bare = false;
  keepAliveMs = 0;
  countdown: { readonly timer: ReturnType<typeof setTimeout>; readonly endsAt: number } | undefined;
  readonly holds = new Chain<Hold>();
  /** Its neighbours among the application's live instances. */
  previous: Instance | undefined;
  next: Instance | undefined;

  // The rest is allocated on first use.
  dependencies: Set<Hold> | undefined;
  args: Signal<unknown> | undefined;
  /** Counts `notifyListeners()` calls, for the views that read a ref. */
  version: WritableSignal<number> | undefined;
  /** Looks a token up among the `providers` option. */
  services: ((token: ProviderToken<unknown>, options?: InjectOptions) => unknown) | undefined;
  /** Further `ViewModel`s that were built while this one was. */
  guests: object[] | undefined;
  #cleanups: Set<() => void> | undefined;

  constructor(
    readonly type: ViewModelType,
    /** The holder of a private instance; the scope's injector for a shared one. */
    readonly parent: Injector,
    readonly runtime: Runtime | null,
    readonly scope: Scope<Instance> | undefined,
    readonly identity: Identity | undefined,
  ) {}

  get key(): ViewModelKey | undefined {
    return this.identity?.key;
  }

  get<T>(token: ProviderToken<T>, notFound?: T, options?: InjectOptions): T {
    const wanted: unknown = token;
    if (wanted === DestroyRef || wanted === Injector || wanted === INJECTOR) {
      return this as unknown as T;
    }
    try {
      const own = this.services?.(token, options) as T | undefined;
      if (own !== undefined) return own;
      const value = this.parent.get(token, notFound, options);
      if (this.phase === 'building') this.#dependOn(instanceOf(value));
      return value;
    } catch (error) {
      const code = (error as { code?: unknown } | null)?.code;
      if (code === NG_NO_PROVIDER && this.scope) throw missingService(this, token, error);
      if (code === NG_CYCLE) throw constructionCycle(({ type }) => type === wanted) ?? error;
      throw error;
    }
  }

  onDestroy(callback: () => void): () => void {
    // Wrapped, so that a callback which is added twice runs twice.
    const cleanup = (): void => {
      this.guard('cleanup', callback);
    };
    if (this.destroyed) cleanup();
    else (this.#cleanups ??= new Set()).add(cleanup);
    return () => this.#cleanups?.delete(cleanup);
  }

  /** False for a private instance, and for one that `refresh()` has replaced. */
  canBeTaken(): boolean {
    return !!this.identity && this.scope?.byId[this.identity.id] === this;
  }

  hold(holder: Injector): Hold {
    const hold: Hold = {
      instance: this,
      holder,
      provides: false,
      previous: undefined,
      next: undefined,
    };
    if (this.destroyed) return hold;
    this.#stopCountdown();
    this.holds.add(hold);
    if (holder instanceof Instance) (holder.dependencies ??= new Set()).add(hold);
    this.runtime?.emit('hold', this);
    return hold;
  }

  release(hold: Hold): void {
    if (hold.holder instanceof Instance) hold.holder.dependencies?.delete(hold);
    if (!this.holds.delete(hold)) return;
    this.runtime?.emit('release', this);
    if (this.holds.first || this.destroyed) return;
    if (!this.canBeTaken()) this.dispose();
    else if (!this.keepAliveMs) this.runtime?.schedule(this);
    else if (this.keepAliveMs < Infinity) this.#startCountdown(this.keepAliveMs);
  }

  /** For a hold that lasts as long as its holder. */
  releaseWithHolder(hold: Hold, lifetime: DestroyRef): void {
    if (lifetime.destroyed) this.release(hold);
    // A view model releases its holds itself, after its cleanups.
    else if (!(lifetime instanceof Instance)) lifetime.onDestroy(this.release.bind(this, hold));
  }

  afterRender(): void {
    if (!this.holds.first && !this.keepAliveMs) this.dispose();
  }

  dispose(): void {
    // Only the end of a scope finds holders here. View models among them end first.
    if (this.holds.first) {
      for (const { holder } of this.holds) if (holder instanceof Instance) holder.dispose();
    }
    if (this.destroyed) return;
    this.destroyed = true;
    this.#stopCountdown();
    const { scope, identity } = this;
    if (scope && identity) {
      // First of all, so that a hook which asks for the same key gets a new instance.
      if (this.canBeTaken()) Reflect.deleteProperty(scope.byId, identity.id);
      scope.members.delete(this);
    }

    const wasBuilt = this.phase !== 'building';
    if (wasBuilt) this.call('onDispose');
    if (wasBuilt && !this.bare) this.call('ngOnDestroy');
    const cleanups = this.#cleanups;
    if (cleanups) for (const cleanup of cleanups) cleanup();
    this.#cleanups = undefined;
    if (wasBuilt) {
      this.runtime?.live.delete(this);
      this.runtime?.emit('dispose', this);
    }
    if (this.dependencies) for (const hold of this.dependencies) hold.instance.release(hold);
  }

  /** Calls a hook, if the view model has it. */
  call(name: keyof Hooks, ...args: [] | [AppState]): void {
    const hook = this.value?.[name] as ((...args: unknown[]) => unknown) | undefined;
    if (typeof hook === 'function') this.guard('hook', () => hook.apply(this.value, args));
  }

  /** Runs user code untracked, and reports what it throws or rejects with. */
  guard(kind: ViewModelErrorContext['kind'], run: () => unknown): void {
    guard(run, (error) => {
      report(this.runtime, this.parent, error, { kind, viewModel: this.value });
    });
  }

  /** Holds a provided view model that this one injects, so that it outlives this one. */
  #dependOn(provided: Instance | undefined): void {
    if (!provided) return;
    // An owner already outlives its private instance; holding it back would keep both forever.
    let owner = this.parent;
    while (owner instanceof Instance && owner !== provided) owner = owner.parent;
    if (owner === provided) return;
    for (const { instance } of this.dependencies ?? []) if (instance === provided) return;
    provided.hold(this);
  }

  #startCountdown(ms: number): void {
    const root = this.runtime?.injector;
    if (!root || root.destroyed) return;
    const elapse = (): void => {
      if (ms > MAX_TIMEOUT_MS) this.#startCountdown(ms - MAX_TIMEOUT_MS);
      else this.dispose();
    };
    // Outside the zone, or a zone.js application would not be stable until it fires.
    const timer = root
      .get(NgZone)
      .runOutsideAngular(() => setTimeout(elapse, Math.min(ms, MAX_TIMEOUT_MS)));
    this.countdown = { timer, endsAt: Date.now() + ms };
  }

  #stopCountdown(): void {
    if (this.countdown) clearTimeout(this.countdown.timer);
    this.countdown = undefined;
  }
}

/** The instance that manages a value, if one does. */
export function instanceOf(value: unknown): Instance | undefined {
  const instance = (value as { [INSTANCE]?: unknown } | null | undefined)?.[INSTANCE];
  return instance instanceof Instance ? instance : undefined;
}
