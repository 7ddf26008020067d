import {
  type DestroyRef,
  type EnvironmentInjector,
  type ErrorHandler,
  Injector,
  type NgZone,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { Chain, type Link } from '../../support/chain';
import type { ViewModelConfig } from '../../support/config';
import type { Identity } from './identity';
import type { _Internals, _LifetimeObserver, _LiveInstance } from './internals';
import type { ViewModelKey, ViewModelType } from './options';

/** The property that leads from a view model to its `Instance`. */
export const INSTANCE = /* @__PURE__ */ Symbol();

/** The property that leads from an instance's injector to the `Instance`. */
export const BEHIND = /* @__PURE__ */ Symbol();

/**
 * Where an instance is on its one path. It never goes back, and can end from any stage.
 *
 * - `'building'`: it was asked for, and its constructor runs.
 * - `'built'`: it can be handed out, and `onInit` has yet to run.
 * - `'started'`: its hooks are connected.
 * - `'ended'`: disposal has begun.
 */
export type Stage = 'building' | 'built' | 'started' | 'ended';

/** The record of one view model's life. Building, counting and hooks each act on it. */
export class Instance implements _LiveInstance {
  stage: Stage = 'building';
  value: object | undefined;
  /** What the view model injects from. It is also its `DestroyRef`. */
  injector!: Injector & DestroyRef;
  readonly holds = new Chain<Hold>();
  keepAliveMs = 0;
  /** Its neighbours among the application's live instances. */
  previous: Instance | undefined;
  next: Instance | undefined;

  // The rest takes no room until it is first used.
  declare countdown:
    { readonly timer: ReturnType<typeof setTimeout>; readonly endsAt: number } | undefined;
  /** What it holds. */
  declare dependencies: Set<Hold> | undefined;
  declare args: Signal<unknown> | undefined;
  /** Counts `notifyListeners()` calls, for the views that read a ref. */
  declare version: WritableSignal<number> | undefined;
  /** Its async states that have loaded. Weak, for those that it makes and drops as it goes. */
  declare states: WeakRef<object>[] | undefined;
  /** Told when it has started, and whenever it may have come into use or gone out of it. */
  declare watchers: Set<() => void> | undefined;
  /** None of them throws. */
  declare cleanups: Set<() => void> | undefined;

  constructor(
    readonly type: ViewModelType,
    /** The holder of a private instance; the scope's injector for a shared one. */
    readonly parent: Injector,
    readonly runtime: Runtime | null,
    readonly scope: Scope | undefined = undefined,
    readonly identity: Identity | undefined = undefined,
  ) {}

  get key(): ViewModelKey | undefined {
    return this.identity?.key;
  }

  get ended(): boolean {
    return this.stage === 'ended';
  }
}

/** One counted reference. */
export interface Hold extends Link<Hold> {
  readonly instance: Instance;
  /** `Injector.NULL` for a command's call, which keeps the instance alive but shows it to nobody. */
  readonly holder: Injector;
  /** Set on the hold of a provider, whose component `notifyListeners()` redraws. */
  provides: boolean;
  /** Set on the hold of a ref, which `refresh()` moves to the next instance, and eviction to none. */
  moveTo?: (next?: Instance) => void;
}

/** The shared instances of one class at one place in the injector tree. */
export interface Scope {
  readonly injector: Injector;
  readonly lifetime: DestroyRef;
  /** Oldest first. Includes those that `refresh()` has replaced, which cannot be found by id. */
  readonly members: Set<Instance>;
  /** Not a `Map`: in V8, a large one gets slower each time that the same key comes and goes. */
  readonly byId: Record<string, Instance | undefined>;
  /** Changes whenever a new instance can be found. */
  readonly arrivals: WritableSignal<number>;
}

/** Everything that the view models of one application, request or test have in common. */
export interface Runtime extends _Internals {
  readonly injector: EnvironmentInjector;
  readonly live: Chain<Instance>;
  /** The application's own scope of each class. */
  readonly scopes: Map<ViewModelType, Scope>;
  readonly config: ViewModelConfig | null;
  readonly errorHandler: ErrorHandler | null;
  readonly zone: NgZone | null;
  /** From then on, what the server transferred is too old to use. */
  hasBeenStable: boolean;
  /** Read by whatever failed to get an instance of a class, and set when one has been built. */
  readonly failures: Map<ViewModelType, WritableSignal<boolean>>;
  emit(event: Parameters<_LifetimeObserver>[0], instance: Instance): void;
  /** Runs `task(subject)` after the next render. Asking twice for one subject runs it once. */
  schedule<T extends object>(subject: T, task: (subject: T) => void): void;
}

/** The instance that manages a value, if one does. */
export function instanceOf(value: unknown): Instance | undefined {
  const instance = (value as { [INSTANCE]?: unknown } | null | undefined)?.[INSTANCE];
  return instance instanceof Instance ? instance : undefined;
}

/** The instance whose injector this is, if the holder is a view model. */
export function instanceBehind(injector: object | undefined): Instance | undefined {
  return (injector as { [BEHIND]?: Instance } | undefined)?.[BEHIND];
}

/** False for a private instance, and for one that `refresh()` has replaced. */
export function canBeTaken(instance: Instance): boolean {
  return !!instance.identity && instance.scope?.byId[instance.identity.id] === instance;
}

/** Whether anything holds it but its own calls. */
export function isInUse({ holds }: Instance): boolean {
  let hold = holds.first;
  while (hold?.holder === Injector.NULL) hold = hold.next;
  return !!hold;
}

/** Returns a function that removes it. */
export function addWatcher(instance: Instance, watcher: () => void): () => void {
  (instance.watchers ??= new Set()).add(watcher);
  return () => {
    if (instance.watchers?.delete(watcher) && !instance.watchers.size)
      instance.watchers = undefined;
  };
}

export function tellWatchers({ watchers }: Instance): void {
  if (watchers) for (const watcher of watchers) watcher();
}

export function addState(instance: Instance, state: object): void {
  const { states } = instance;
  const added = new WeakRef(state);
  if (!states) instance.states = [added];
  else if (states.push(added) % 256 === 0) instance.states = states.filter((it) => it.deref());
}
