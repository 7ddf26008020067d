import { InjectionToken, type Injector, untracked } from '@angular/core';
import type { Instance, Runtime } from '../core/instance/instance';
import { getOptional } from '../support/get-optional';

export const REGION = /* @__PURE__ */ new InjectionToken<Region>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelRegion' : '',
);

/** The innermost region that a component or a directive is in. */
export function regionOf(injector: Injector): Region | null {
  return getOptional(injector, REGION);
}

/** What is behind a `VmRegion`: its place among the regions, and whether it is paused. */
export class Region {
  /** The directive sets it, once it has its input. */
  isPaused: () => boolean = () => false;
  readonly #runtime: Runtime;
  /** The instances whose visibility was judged by this region, each with the function that drops it. */
  readonly #askers = new Map<Instance, () => void>();

  constructor(
    runtime: Runtime,
    readonly parent: Region | null,
  ) {
    this.#runtime = runtime;
    runtime.isInPausedRegion = isInPausedRegion;
  }

  /** Whether it is the given region, or inside it. */
  isWithin(outer: Region): boolean {
    return this === outer || !!this.parent?.isWithin(outer);
  }

  /** Whether this region or one around it is paused. Each remembers who asked. Must be untracked. */
  pauses(instance: Instance): boolean {
    if (!this.#askers.has(instance) && !instance.ended) {
      this.#askers.set(
        instance,
        instance.injector.onDestroy(() => this.#askers.delete(instance)),
      );
    }
    return this.isPaused() || !!this.parent?.pauses(instance);
  }

  /** Has the visibility of those who asked judged again. Must be untracked. */
  pauseChanged(): void {
    const askers = [...this.#askers.keys()];
    this.forgetAskers();
    for (const instance of askers) this.#runtime.emit('screen', instance);
  }

  forgetAskers(): void {
    for (const withdraw of this.#askers.values()) withdraw();
    this.#askers.clear();
  }
}

function isInPausedRegion(holder: Injector, instance: Instance): boolean {
  return untracked(() => !!regionOf(holder)?.pauses(instance));
}
