import { DOCUMENT, inject, InjectionToken } from '@angular/core';
import { type RenderTask, type Runtime, RUNTIME } from '../counting/runtime';
import { Instance } from '../instance/instance';
import type { AppState } from './hooks';

const PAGE_EVENTS = ['visibilitychange', 'focus', 'blur', 'pagehide', 'pageshow'];

/** Drives `onPause`, `onResume` and `onAppStateChange` for as long as the instance lives. */
export function watchVisibility(instance: Instance, runtime: Runtime): void {
  runtime.injector.get(WATCHER).add(instance);
}

class Watcher implements RenderTask {
  readonly #runtime = inject(RUNTIME);
  readonly #document = inject(DOCUMENT);
  /** Whether each watched instance is paused. */
  readonly #paused = new Map<Instance, boolean>();
  #state: AppState = 'active';

  /** Holds and routes are judged after the render, so that a hand-over causes no pause. */
  readonly #schedule = (): void => {
    this.#runtime.schedule(this);
  };

  add(instance: Instance): void {
    if (!this.#paused.size) this.#connect(true);
    this.#paused.set(instance, false);
    instance.onDestroy(() => {
      this.#paused.delete(instance);
      if (!this.#paused.size) this.#connect(false);
    });
    if (this.#isPageHidden()) this.#update(instance);
    this.#schedule();
  }

  afterRender(): void {
    for (const instance of this.#paused.keys()) this.#update(instance);
  }

  handleEvent({ type }: Event): void {
    // A page on its way out still reports visibility changes.
    if (this.#state === 'detached' && type !== 'pageshow') return;
    const state = this.#readState(type);
    if (state === this.#state) return;
    this.#state = state;
    for (const instance of [...this.#paused.keys()]) {
      if (!instance.destroyed) instance.call('onAppStateChange', state);
    }
    this.afterRender();
  }

  #connect(on: boolean): void {
    const { observers } = this.#runtime;
    for (const type of PAGE_EVENTS) {
      const target = type === 'visibilitychange' ? this.#document : this.#document.defaultView;
      target?.[on ? 'addEventListener' : 'removeEventListener'](type, this);
    }
    observers[on ? 'add' : 'delete'](this.#schedule);
    this.#runtime.onScreenChange = on ? this.#schedule : undefined;
    this.#state = this.#readState();
  }

  #readState(event?: string): AppState {
    if (event === 'pagehide') return 'detached';
    if (this.#document.visibilityState === 'hidden') return 'hidden';
    const focused = event === 'focus' || (event !== 'blur' && this.#document.hasFocus());
    return focused ? 'active' : 'inactive';
  }

  #isPageHidden(): boolean {
    return this.#state === 'hidden' || this.#state === 'detached';
  }

  #update(instance: Instance): void {
    const wasPaused = !!this.#paused.get(instance);
    const paused = this.#isPageHidden() || !this.#hasVisibleHolder(instance, !wasPaused);
    if (paused === wasPaused || instance.destroyed) return;
    this.#paused.set(instance, paused);
    instance.call(paused ? 'onPause' : 'onResume');
  }

  #hasVisibleHolder(instance: Instance, wasVisible: boolean): boolean {
    const ancestors = new Set([instance]);
    for (const { holds, keepAliveMs } of ancestors) {
      // Unheld, one that is alive forever follows the page, and one that is about to end stays put.
      if (!holds.first && (keepAliveMs === Infinity || (!keepAliveMs && wasVisible))) return true;
      for (let hold = holds.first; hold; hold = hold.next) {
        const { holder } = hold;
        if (holder instanceof Instance) ancestors.add(holder);
        else if (this.#runtime.isOnScreen?.(holder) ?? true) return true;
      }
    }
    return false;
  }
}

const WATCHER = /* @__PURE__ */ new InjectionToken<Watcher>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelVisibility' : '',
  { factory: (): Watcher => new Watcher() },
);
