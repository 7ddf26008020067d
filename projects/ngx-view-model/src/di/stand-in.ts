import type { Injector, ProviderToken } from '@angular/core';
import { RUNTIME } from '../core/counting/runtime';
import type { ViewModelType } from '../core/instance/options';
import { warnOfProvidedInRoot } from '../errors/warnings';
import { nearestMark } from './provider-mark';

/**
 * What the application's injector has for a class that declares its sharing, other than through
 * `provideViewModel`. That is a test's fake, and it replaces every instance.
 */
export function standInFor(type: ViewModelType, injector: Injector): object | undefined {
  const runtime = injector.get(RUNTIME);
  if (providesItself(type)) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfProvidedInRoot(runtime, type);
    return undefined;
  }
  if (runtime.overrides.has(type) || nearestMark(type, runtime.injector) !== null) {
    return undefined;
  }
  return runtime.injector.get(type as ProviderToken<object>, null) ?? undefined;
}

/**
 * Whether the class is `providedIn` some injector. Asking that injector would build it, and Angular
 * has no function that tells; so the definition that its compiler adds is recognised by its shape.
 */
function providesItself(type: ViewModelType): boolean {
  return Object.getOwnPropertyNames(type).some((name) => {
    // Only the compiler's members start outside ASCII. Reading others could run a user's getter.
    if (name < '\x80') return false;
    const definition = Reflect.get(type, name) as { token?: unknown; providedIn?: unknown } | null;
    return definition?.token === type && !!definition.providedIn;
  });
}
