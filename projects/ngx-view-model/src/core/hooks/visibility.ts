import { DestroyRef, DOCUMENT, Injector } from '@angular/core';
import {
  type Instance,
  instanceBehind,
  isInUse,
  type Runtime,
  tellWatchers,
} from '../instance/instance';
import type { _LiveInstance } from '../instance/internals';
import { callHook } from './call-hook';
import type { AppState } from './hooks';

const PAGE_EVENTS = ['visibilitychange', 'focus', 'blur', 'pagehide', 'pageshow'];

/** Each application's watcher; it goes with the application. */
const WATCHERS = /* @__PURE__ */ new WeakMap<Runtime, Watcher>();

/** Drives `onPause`, `onResume`, `onAppStateChange` and the instance's watchers, while it lives. */
export function watchVisibility(instance: Instance, runtime: Runtime): void {
  if (runtime.injector.destroyed) return;
  const watcher = WATCHERS.get(runtime) ?? new Watcher(runtime);
  WATCHERS.set(runtime, watcher);
  watcher.add(instance);
}

/** Whether the page is hidden or no holder is visible, now; the hooks hear of it after a render. */
export function isPaused(instance: Instance, runtime: Runtime): boolean {
  const isHidden =
    WATCHERS.get(runtime)?.state === 'detached' ||
    runtime.injector.get(DOCUMENT).visibilityState === 'hidden';
  return isHidden || !hasVisibleHolder(instance, runtime, false);
}

class Watcher {
  readonly #runtime: Runtime;
  readonly #document: Document;
  /** Whether each watched instance is paused. */
  readonly #paused = new Map<Instance, boolean>();
  /** The instances whose holders have changed since the last render. */
  readonly #changed = new Set<Instance>();
  /** It is kept up to date only while some instance is watched. */
  state: AppState = 'active';

  /** Holds and routes are judged after the render, so that a hand-over causes no pause. */
  readonly #schedule = (_event: unknown, instance: _LiveInstance): void => {
    this.#changed.add(instance as Instance);
    this.#runtime.schedule(this, this.#updateChanged);
  };

  readonly #updateChanged = (): void => {
    for (const instance of this.#changed) {
      this.#changed.delete(instance);
      // A dependency is visible while one of its parents is.
      for (const held of instance.dependencies ?? []) this.#changed.add(held.instance);
      this.#update(instance);
    }
  };

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#document = runtime.injector.get(DOCUMENT);
    // What is watched for a service in a child injector does not end with the application.
    runtime.injector.get(DestroyRef).onDestroy(() => {
      if (this.#paused.size) this.#connect(false);
      this.#paused.clear();
    });
  }

  add(instance: Instance): void {
    if (this.#paused.has(instance)) return;
    if (!this.#paused.size) this.#connect(true);
    this.#paused.set(instance, false);
    instance.injector.onDestroy(() => {
      if (this.#paused.delete(instance) && !this.#paused.size) this.#connect(false);
    });
    if (this.#isPageHidden()) this.#update(instance);
    this.#schedule(undefined, instance);
  }

  handleEvent({ type }: Event): void {
    // A page on its way out still reports visibility changes.
    if (this.state === 'detached' && type !== 'pageshow') return;
    if (type === 'blur' && isInOwnFrame(this.#document)) return;
    const state = this.#readState(type);
    if (state === this.state) return;
    this.state = state;
    for (const instance of [...this.#paused.keys()]) {
      if (!instance.ended) callHook(instance, 'onAppStateChange', state);
    }
    for (const instance of this.#paused.keys()) this.#update(instance);
  }

  #connect(on: boolean): void {
    for (const type of PAGE_EVENTS) {
      const target = type === 'visibilitychange' ? this.#document : this.#document.defaultView;
      target?.[on ? 'addEventListener' : 'removeEventListener'](type, this);
    }
    this.#runtime.observers[on ? 'add' : 'delete'](this.#schedule);
    this.state = this.#readState();
  }

  #readState(event?: string): AppState {
    if (event === 'pagehide') return 'detached';
    if (this.#document.visibilityState === 'hidden') return 'hidden';
    const focused = event === 'focus' || (event !== 'blur' && this.#document.hasFocus());
    return focused ? 'active' : 'inactive';
  }

  #isPageHidden(): boolean {
    return this.state === 'hidden' || this.state === 'detached';
  }

  #update(instance: Instance): void {
    const wasPaused = this.#paused.get(instance);
    if (wasPaused === undefined || instance.stage !== 'started') return;
    const paused = this.#isPageHidden() || !hasVisibleHolder(instance, this.#runtime, !wasPaused);
    if (paused !== wasPaused) {
      this.#paused.set(instance, paused);
      callHook(instance, paused ? 'onPause' : 'onResume');
    }
    tellWatchers(instance);
  }
}

function hasVisibleHolder(instance: Instance, runtime: Runtime, wasVisible: boolean): boolean {
  const ancestors = new Set([instance]);
  for (const ancestor of ancestors) {
    const { holds, keepAliveMs } = ancestor;
    // Unheld, one that is alive forever follows the page, and one that is about to end stays put.
    if (!isInUse(ancestor) && (keepAliveMs === Infinity || (!keepAliveMs && wasVisible)))
      return true;
    for (const { holder } of holds) {
      const dependent = instanceBehind(holder);
      if (dependent) ancestors.add(dependent);
      else if (isVisible(holder, ancestor, runtime)) return true;
    }
  }
  return false;
}

function isVisible(holder: Injector, instance: Instance, runtime: Runtime): boolean {
  return (
    holder !== Injector.NULL &&
    (runtime.isOnScreen?.(holder, instance) ?? true) &&
    !runtime.isInPausedRegion?.(holder, instance)
  );
}

/** The window is blurred, but the page keeps the focus, when the user clicks into one of its frames. */
function isInOwnFrame({ activeElement }: DocumentOrShadowRoot): boolean {
  const shadow = activeElement?.shadowRoot;
  return shadow ? isInOwnFrame(shadow) : activeElement?.tagName === 'IFRAME';
}
