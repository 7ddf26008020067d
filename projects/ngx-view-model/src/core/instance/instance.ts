import {
  type DestroyRef,
  EnvironmentInjector,
  type ErrorHandler,
  Injector,
  type NgZone,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import type { ViewModelConfig } from '../../support/config';
import type { Identity } from './identity';
import type { _Internals, _LifetimeObserver, _LiveInstance } from './internals';
import type { ViewModelKey, ViewModelType } from './options';

/** Each view model's instance. It is kept here, and not on the object, which is the user's. */
const INSTANCES = /* @__PURE__ */ new WeakMap<object, Instance>();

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
  /** The oldest comes first. */
  readonly holds = new Set<Hold>();
  keepAliveMs = 0;
  countdown: { readonly stop: () => void; readonly endsAt: number } | undefined;
  /** The holds that this instance has on others. */
  dependencies: Set<Hold> | undefined;
  args: Signal<unknown> | undefined;
  /** It is behind the `abortSignal` of a `ViewModel`. */
  abort: AbortController | undefined;
  /** Counts `notifyListeners()` calls, for the views that read a ref. */
  version: WritableSignal<number> | undefined;
  /** `Owner` lists them, and `statesOf` reads them. */
  states: (OwnedState | WeakRef<OwnedState>)[] | undefined;
  /** Each is called when the instance starts, gains a holder, loses one, pauses or resumes. */
  watchers: Set<() => void> | undefined;
  /** They run at the end, and none of them throws. */
  cleanups: Set<() => void> | undefined;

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

/** An async state, a command or a draft. */
export interface OwnedState {
  /** Drops the value, after the view model has been evicted. */
  forget(): void;
}

/** One counted reference. */
export interface Hold {
  readonly instance: Instance;
  /** `Injector.NULL` for a command's call, which keeps the instance alive but shows it to nobody. */
  readonly holder: Injector;
  /** Set on the hold of a provider, whose component `notifyListeners()` redraws. */
  provides: boolean;
  /** Set on the hold of a ref, which `refresh()` moves to the next instance, and eviction to none. */
  moveTo?: (next?: Instance) => void;
  /** Set on the hold of a ref. It says whether the key has moved on, so that the hold is about to go. */
  isOutdated?: () => boolean;
}

/** The shared instances of one class at one place in the injector tree. */
export interface Scope {
  readonly injector: Injector;
  readonly lifetime: DestroyRef;
  /** Oldest first. Includes those that `refresh()` has replaced, which cannot be found by id. */
  readonly members: Set<Instance>;
  /** In a large `Map`, a key that keeps coming and going would take longer each time. */
  readonly byId: Record<string, Instance | undefined>;
}

/** Everything that the view models of one application, request or test have in common. */
export interface Runtime extends _Internals {
  readonly injector: EnvironmentInjector;
  readonly live: Set<Instance>;
  /** The application's own scope of each class. */
  readonly scopes: Map<ViewModelType, Scope>;
  readonly config: ViewModelConfig | null;
  readonly errorHandler: ErrorHandler | null;
  readonly zone: NgZone | null;
  /** From then on, what the server transferred is too old to use. */
  hasBeenStable: boolean;
  /** It is set once there is a `VmRegion`. When the answer may have changed, that announces `'screen'`. */
  isInPausedRegion?: (holder: Injector, instance: Instance) => boolean;
  emit(event: Parameters<_LifetimeObserver>[0], instance: Instance, hold?: Hold): void;
  /** Runs `task(subject)` after the next render. Asking twice for one subject runs it once. */
  schedule<T extends object>(subject: T, task: (subject: T) => void): void;
}

/** The instance that manages a value, if one does. */
export function instanceOf(value: unknown): Instance | undefined {
  return INSTANCES.get(value as object);
}

export function setInstanceOf(value: object, instance: Instance): void {
  INSTANCES.set(value, instance);
}

/** The instance whose injector this is, if the holder is a view model. */
export function instanceBehind(injector: object | undefined): Instance | undefined {
  return (injector as { [BEHIND]?: Instance } | undefined)?.[BEHIND];
}

/** Whether it is the injector of a component or a directive. */
export function isElementInjector(injector: Injector): boolean {
  return !(injector instanceof EnvironmentInjector || instanceBehind(injector));
}

/** False for a private instance, and for one that `refresh()` has replaced. */
export function canBeTaken(instance: Instance): boolean {
  return !!instance.identity && instance.scope?.byId[instance.identity.id] === instance;
}

/** Whether anything holds it but its own calls. */
export function isInUse({ holds }: Instance): boolean {
  for (const { holder } of holds) if (holder !== Injector.NULL) return true;
  return false;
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
