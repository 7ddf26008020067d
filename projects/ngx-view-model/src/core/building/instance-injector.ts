import {
  DestroyRef,
  type InjectOptions,
  Injector,
  INJECTOR,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import { codeOf, NG_CYCLE, NG_NO_PROVIDER } from '../../errors/angular-codes';
import { missingService } from '../../errors/lifetime-errors';
import { hold } from '../counting/holds';
import { BEHIND, Instance, instanceBehind, instanceOf } from '../instance/instance';
import { constructionCycle } from '../instance/nesting';
import { guardIn } from '../instance/report';
import { createServices } from './construct';

/** `inject()` passes its options on as bits. */
const SKIP_SELF = 4;

/**
 * A view model's injector and `DestroyRef`. It gives `effect`, `resource` and the like the
 * instance's own lifetime, without the cost of one of Angular's injectors for each instance.
 *
 * Flags mean what they do for a service of the holder; with the `providers` option, what they do in
 * a child injector.
 */
export class InstanceInjector implements Injector, DestroyRef {
  declare readonly [BEHIND]: Instance;
  /** Set only with the `providers` option. */
  declare private services: Injector | undefined;

  constructor(instance: Instance) {
    this[BEHIND] = instance;
  }

  get destroyed(): boolean {
    return this[BEHIND].ended;
  }

  /** Adds the `providers` option. Returns the function that ends those services. */
  provide(providers: readonly Provider[]): () => void {
    const services = createServices(this, providers, {
      get: fromParent.bind(undefined, this[BEHIND]),
    });
    this.services = services;
    return services.destroy;
  }

  get<T>(token: ProviderToken<T>, notFound?: T, options?: InjectOptions): T {
    const wanted: unknown = token;
    const skipsSelf = options?.skipSelf ?? Number(options) & SKIP_SELF;
    if (wanted === DestroyRef || (!skipsSelf && (wanted === Injector || wanted === INJECTOR))) {
      return this as unknown as T;
    }
    // A view model that asks for the one above it must pass the provider that it came from.
    return !this.services || (skipsSelf && wanted === this[BEHIND].type)
      ? fromParent(this[BEHIND], token, notFound, options)
      : this.services.get(token, notFound, options);
  }

  onDestroy(callback: () => void): () => void {
    const instance = this[BEHIND];
    // Wrapped, so that a callback which is added twice runs twice.
    const cleanup = (): void => {
      guardIn(instance, 'cleanup', callback);
    };
    if (instance.ended) cleanup();
    else (instance.cleanups ??= new Set()).add(cleanup);
    return () => {
      if (instance.cleanups?.delete(cleanup) && !instance.cleanups.size)
        instance.cleanups = undefined;
    };
  }
}

function fromParent<T>(
  instance: Instance,
  token: ProviderToken<T>,
  notFound?: T,
  options?: InjectOptions,
): T {
  // An element injector would take this marker for the value to give.
  const fallback = notFound === Injector.THROW_IF_NOT_FOUND ? undefined : notFound;
  try {
    const value = instance.parent.get(token, fallback, options);
    if (instance.stage === 'building') dependOn(instance, instanceOf(value));
    return value;
  } catch (error) {
    const code = codeOf(error);
    if (code === NG_NO_PROVIDER && instance.scope && lacks(instance.parent, token, options)) {
      throw missingService(instance, token, error);
    }
    if (code === NG_CYCLE)
      throw constructionCycle(({ type }) => type === (token as unknown)) ?? error;
    throw error;
  }
}

/** False if the token is provided, and it is something that the token needs which is missing. */
function lacks(
  injector: Injector,
  token: ProviderToken<unknown>,
  options?: InjectOptions,
): boolean {
  try {
    return injector.get(token, lacks, options) === lacks;
  } catch {
    return false;
  }
}

/** Holds a provided view model that the instance injects, so that it outlives the instance. */
function dependOn(instance: Instance, provided: Instance | undefined): void {
  if (!provided) return;
  // An owner already outlives its private instance; holding it back would keep both forever.
  for (let owner = instanceBehind(instance.parent); owner; owner = instanceBehind(owner.parent)) {
    if (owner === provided) return;
  }
  for (const held of instance.dependencies ?? []) if (held.instance === provided) return;
  hold(provided, instance.injector);
}

/**
 * Belongs to no application, and does nothing. While no instance lives, a garbage collection makes V8
 * forget the shapes of these objects, and with them all the code that it has optimised for them.
 */
let specimen: Instance | undefined;

/** An instance with its injector, ready to be built. */
export function createInstance(...parts: ConstructorParameters<typeof Instance>): Instance {
  specimen ??= withInjector(new Instance(Object, Injector.NULL, null));
  return withInjector(new Instance(...parts));
}

function withInjector(instance: Instance): Instance {
  instance.injector = new InstanceInjector(instance);
  return instance;
}
