import { DestroyRef, type InjectionToken, type Injector, signal } from '@angular/core';
import type { ViewModelType } from './options';

interface Member {
  dispose(): void;
}

/** The token under which `provideViewModelScope` offers a class's scope. It holds no instances. */
export const SCOPE_TOKENS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<Scope>>();

/** The shared instances of one class at one place in the injector tree. */
export class Scope<T extends Member = Member> {
  /** Also holds instances that `refresh()` has replaced, which can no longer be found by id. */
  readonly members = new Set<T>();
  /** Oldest first. */
  readonly byId = new Map<string, T>();
  /** Changes whenever a new instance can be found. */
  readonly arrivals = signal(0);
  readonly lifetime: DestroyRef;

  constructor(readonly injector: Injector) {
    this.lifetime = injector.get(DestroyRef);
    if (!this.lifetime.destroyed) {
      this.lifetime.onDestroy(() => {
        this.members.forEach((member) => {
          member.dispose();
        });
      });
    }
  }
}
