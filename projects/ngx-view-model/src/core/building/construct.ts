import { type DestroyableInjector, Injector, type Provider } from '@angular/core';
import type { Instance } from '../instance/instance';

/** Whether a class takes constructor parameters. A fact about code; it holds no instances. */
const TAKES_PARAMETERS = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Builds the instance's class. The instance must be the current injection context. */
export function construct(instance: Instance): unknown {
  const type = instance.type as new () => object;
  if (!takesParameters(type)) return new type();
  // Only an injector can resolve parameters. This one is never destroyed, so that it calls no
  // `ngOnDestroy`.
  return createServices(instance.injector, [{ provide: type, useClass: type }]).get(type);
}

/**
 * One of Angular's injectors, whose services inject through `owner`: exactly what the instance
 * does, its `DestroyRef` included.
 */
export function createServices(
  owner: Injector,
  providers: readonly Provider[],
  parent?: Injector,
): DestroyableInjector {
  const injector = Injector.create({ providers: [...providers], parent });
  const services = { get: injector.get.bind(injector), destroy: injector.destroy.bind(injector) };
  injector.get = owner.get.bind(owner);
  return services;
}

/**
 * `length` misses parameters with a default, so the source is searched too. A false match only
 * takes the slower way. Rest parameters are never injected, so they do not count.
 */
function takesParameters(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  let takes = TAKES_PARAMETERS.get(type);
  if (takes === undefined) {
    takes =
      type.length > 0 ||
      /constructor\s*\(\s*[^\s).]/.test(type.toString()) ||
      takesParameters(Object.getPrototypeOf(type));
    TAKES_PARAMETERS.set(type, takes);
  }
  return takes;
}
