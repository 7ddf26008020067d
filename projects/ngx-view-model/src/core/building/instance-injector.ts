import {
  DestroyRef,
  type InjectOptions,
  Injector,
  INJECTOR,
  type ProviderToken,
} from '@angular/core';
import { missingService } from '../../errors/lifetime-errors';
import { hold } from '../counting/holds';
import { BEHIND, type Instance, instanceBehind, instanceOf } from '../instance/instance';
import { constructionCycle } from '../instance/nesting';
import { guardIn } from '../instance/report';

const NG_CYCLE = -200;
const NG_NO_PROVIDER = -201;

/**
 * A view model's injector and `DestroyRef`. It gives `effect`, `resource` and the like the
 * instance's own lifetime, without the cost of one of Angular's injectors for each instance.
 */
export class InstanceInjector implements Injector, DestroyRef {
  declare readonly [BEHIND]: Instance;
  /** Looks a token up among the `providers` option. */
  services: ((token: ProviderToken<unknown>, options?: InjectOptions) => unknown) | undefined;

  constructor(instance: Instance) {
    this[BEHIND] = instance;
  }

  get destroyed(): boolean {
    return this[BEHIND].ended;
  }

  get<T>(token: ProviderToken<T>, notFound?: T, options?: InjectOptions): T {
    const instance = this[BEHIND];
    const wanted: unknown = token;
    if (wanted === DestroyRef || wanted === Injector || wanted === INJECTOR) {
      return this as unknown as T;
    }
    try {
      const own = this.services?.(token, options) as T | undefined;
      if (own !== undefined) return own;
      const value = instance.parent.get(token, notFound, options);
      if (instance.stage === 'building') dependOn(instance, instanceOf(value));
      return value;
    } catch (error) {
      const code = (error as { code?: unknown } | null)?.code;
      if (code === NG_NO_PROVIDER && instance.scope) throw missingService(instance, token, error);
      if (code === NG_CYCLE) throw constructionCycle(({ type }) => type === wanted) ?? error;
      throw error;
    }
  }

  onDestroy(callback: () => void): () => void {
    const instance = this[BEHIND];
    // Wrapped, so that a callback which is added twice runs twice.
    const cleanup = (): void => {
      guardIn(instance, 'cleanup', callback);
    };
    if (instance.ended) cleanup();
    else (instance.cleanups ??= new Set()).add(cleanup);
    return () => instance.cleanups?.delete(cleanup);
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
