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
import {
  BEHIND,
  Instance,
  instanceBehind,
  instanceOf,
  isElementInjector,
} from '../instance/instance';
import { constructionCycle } from '../instance/nesting';
import { guardIn } from '../instance/report';
import { createServices } from './construct';
import { lateDestroyRef } from './late-destroy-ref';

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
  #services: Injector | undefined;
  #lookups = 0;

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
    this.#services = services;
    return services.destroy;
  }

  get<T>(token: ProviderToken<T>, notFound?: T, options?: InjectOptions): T {
    const instance = this[BEHIND];
    const asked: unknown = token;
    const lookup = ++this.#lookups;
    if (asked === DestroyRef) {
      return (instance.ended ? lateDestroyRef(instance, () => this.#lookups > lookup) : this) as T;
    }
    if ((asked === Injector || asked === INJECTOR) && !skipsSelf(options)) return this as never;
    // A view model that asks for the one above it must pass the provider that it came from.
    return !this.#services || (asked === instance.type && skipsSelf(options))
      ? fromParent(instance, token, notFound, options)
      : this.#services.get(token, notFound, options);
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

/** `inject()` passes its options on in a form of Angular's own, so one of Angular's injectors reads them. */
function skipsSelf(options: InjectOptions | undefined): boolean {
  return !!options && !Injector.create({ providers: [] }).get(INJECTOR, null, options);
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
    if (code === NG_NO_PROVIDER && fallback === null && isHeldByElement(instance)) {
      // The service exists, and lacks one of its own. An element lets that error through an optional
      // `inject()`. In any other injection context, Angular would recognise it and give `null`.
      throw Object.assign(new Error((error as Error).message, { cause: error }), { code });
    }
    if (code === NG_CYCLE)
      throw constructionCycle(({ type }) => type === (token as unknown)) ?? error;
    throw error;
  }
}

function isHeldByElement({ parent }: Instance): boolean {
  const holder = instanceBehind(parent);
  return holder ? isHeldByElement(holder) : isElementInjector(parent);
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

/** An instance with its injector, ready to be built. */
export function createInstance(...parts: ConstructorParameters<typeof Instance>): Instance {
  const instance = new Instance(...parts);
  instance.injector = new InstanceInjector(instance);
  return instance;
}
