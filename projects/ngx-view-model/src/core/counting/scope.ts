import { DestroyRef, type InjectionToken, type Injector } from '@angular/core';
import type { Instance, Runtime, Scope } from '../instance/instance';
import type { ViewModelType } from '../instance/options';
import { end } from './holds';

/** The token under which `provideViewModelScope` offers a class's scope. It holds no instances. */
export const SCOPE_TOKENS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<Scope>>();

/** A scope whose instances end with the injector, at the latest. */
export function createScope(injector: Injector): Scope {
  const members = new Set<Instance>();
  const lifetime = injector.get(DestroyRef);
  if (!lifetime.destroyed) {
    lifetime.onDestroy(() => {
      members.forEach(end);
    });
  }
  const byId = Object.create(null) as Scope['byId'];
  return { injector, lifetime, members, byId };
}

/** The nearest scope that lists the class, else the application's. */
export function scopeOf(type: ViewModelType, holder: Injector, runtime: Runtime): Scope {
  const token = SCOPE_TOKENS.get(type);
  let scope = (token && holder.get(token, null)) ?? runtime.scopes.get(type);
  if (!scope) runtime.scopes.set(type, (scope = createScope(runtime.injector)));
  return scope;
}
