import { DestroyRef, type InjectionToken, type Injector, signal } from '@angular/core';
import type { ViewModelType } from '../instance/options';

interface Member {
  dispose(): void;
}

/** The token under which `provideViewModelScope` offers a class's scope. It holds no instances. */
export const SCOPE_TOKENS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<Scope>>();

/** The shared instances of one class at one place in the injector tree. */
export class Scope<T extends Member = Member> {
  /** Oldest first. Includes those that `refresh()` has replaced, which cannot be found by id. */
  readonly members = new Set<T>();
  /** Not a `Map`: in V8, a large one gets slower each time that the same key comes and goes. */
  readonly byId = Object.create(null) as Record<string, T | undefined>;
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
