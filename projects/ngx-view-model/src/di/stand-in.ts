import type { Injector, ProviderToken } from '@angular/core';
import { end } from '../core/counting/holds';
import { checkOnChanges } from '../core/counting/render-checks';
import { RUNTIME } from '../core/counting/runtime';
import type { Blueprint } from '../core/instance/blueprint';
import { identify } from '../core/instance/identity';
import { type Instance, instanceOf, type Runtime } from '../core/instance/instance';
import type { _LifetimeObserver } from '../core/instance/internals';
import type { ViewModelType } from '../core/instance/options';
import { warnOfOneObjectForAllKeys, warnOfProvidedInRoot } from '../errors/warnings';
import { isPlain } from '../support/plain';
import { nearestListing } from './provider-record';
import { isOwnConstructorsError, isProvidedIn } from './self-providing';
import { startListedClass } from './unmanaged';

/** The classes that each application lists bare, and cannot build because they need a key or args. */
const UNBUILDABLE = /* @__PURE__ */ new WeakMap<Runtime, Set<ViewModelType>>();

/** In development, the first key that each stand-in has served. */
const FIRST_KEYS = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * What the application's injector has for a class that declares its sharing, other than through
 * `provideViewModel`. That is usually a test's fake, and it replaces every instance.
 */
export function findStandIn(blueprint: Blueprint, injector: Injector): object | undefined {
  const { type } = blueprint;
  const runtime = injector.get(RUNTIME);
  if (isProvidedIn(type)) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfProvidedInRoot(runtime, type);
    return undefined;
  }
  const isManaged = runtime.overrides.has(type) || nearestListing(type, runtime.injector) !== null;
  if (isManaged) return undefined;

  const standIn = askApplication(type, runtime);
  if (!standIn) return undefined;
  if (!instanceOf(standIn)) startListedClass(type, standIn, injector);
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfKeysDiffer(blueprint, injector, standIn);
  return standIn;
}

/** A class that is listed bare, as ng-mocks' `keep` does, is no stand-in for itself. */
function askApplication(type: ViewModelType, runtime: Runtime): object | undefined {
  if (UNBUILDABLE.get(runtime)?.has(type)) return undefined;
  let halfBuilt: Instance | undefined;
  const noteCreation: _LifetimeObserver = (event, instance) => {
    if (event === 'create' && instance.type === type) halfBuilt = instance as Instance;
  };
  runtime.observers.add(noteCreation);
  try {
    return runtime.injector.get(type as ProviderToken<object>, null) ?? undefined;
  } catch (error) {
    if (!isOwnConstructorsError(type, error, askApplication)) throw error;
    UNBUILDABLE.set(runtime, (UNBUILDABLE.get(runtime) ?? new Set<ViewModelType>()).add(type));
    if (halfBuilt) {
      // Without its value, the instance ends with no hook being called.
      halfBuilt.value = undefined;
      end(halfBuilt);
    }
    return undefined;
  } finally {
    runtime.observers.delete(noteCreation);
  }
}

/** An object literal or a mock can only be a test's fake, and one object is what the test wants. */
function warnIfKeysDiffer(blueprint: Blueprint, injector: Injector, standIn: object): void {
  const methods = Object.getOwnPropertyNames(blueprint.type.prototype);
  if (isPlain(standIn) || methods.some((name) => Object.hasOwn(standIn, name))) return;
  const check = (runtime: Runtime): void => {
    const id = identify(blueprint, injector)?.id;
    if (id === undefined) return;
    if (!FIRST_KEYS.has(standIn)) FIRST_KEYS.set(standIn, id);
    if (FIRST_KEYS.get(standIn) !== id) warnOfOneObjectForAllKeys(runtime, blueprint.type, standIn);
  };
  if (typeof blueprint.key === 'function') checkOnChanges(injector, check);
  try {
    check(injector.get(RUNTIME));
  } catch {
    // A fake needs no key, so a key function that fails is no mistake here.
  }
}
