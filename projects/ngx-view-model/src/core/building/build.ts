import { computed, runInInjectionContext, type Signal, signal } from '@angular/core';
import { notAnObject } from '../../errors/lifetime-errors';
import { end } from '../counting/holds';
import { afterInputs } from '../hooks/after-inputs';
import { callHook, hookOf } from '../hooks/call-hook';
import { type Instance, INSTANCE, instanceOf } from '../instance/instance';
import { nested } from '../instance/nesting';
import type { ViewModelOptions } from '../instance/options';
import { adoptAsService, claims, markBuilt } from './adopt';
import { construct } from './construct';
import { createInstance, type InstanceInjector } from './instance-injector';
import type { Request } from './request';

/** An instance that has its arguments and awaits `build`. */
export function prepare({ type, options, holder, runtime, scope, identity }: Request): Instance {
  const instance = createInstance(type, scope?.injector ?? holder, runtime, scope, identity);
  if ('args' in options) {
    const { args } = options;
    if (typeof args !== 'function') instance.args = constant(args);
    else if (scope) instance.args = constant(runInInjectionContext(holder, args as () => unknown));
    else instance.args = liveArgs(instance, args as () => unknown);
  }
  return instance;
}

/** Runs the constructor. If that throws, the instance has ended and holds nothing. */
export function build(instance: Instance, { factory, providers }: ViewModelOptions): void {
  const injector = instance.injector as InstanceInjector;
  const override = instance.runtime?.overrides.get(instance.type);
  const endServices = providers && injector.provide(providers);
  const earlierClaims = claims.length;
  try {
    const value = nested(instance, () =>
      runInInjectionContext(injector, () =>
        override ? override(instance.key) : factory ? factory() : construct(instance),
      ),
    );
    if (Object(value) !== value) throw notAnObject(instance, value);
    manage(instance, value as object, earlierClaims);
  } catch (error) {
    claims.length = earlierClaims;
    end(instance);
    throw error;
  } finally {
    // Added last, so that the view model's own cleanups can still use its services.
    if (endServices) injector.onDestroy(endServices);
  }
  if (!instance.ended) markBuilt(instance);
}

/** Makes the value the instance's, and gives each other `ViewModel` that was made a life of its own. */
function manage(instance: Instance, value: object, earlierClaims: number): void {
  const { injector, value: assumed } = instance;
  instance.value = value;
  if (assumed !== value) {
    // A `ViewModel` that was made beforehand with `new` brings cleanups of its own.
    const earlier = instanceOf(value);
    if (earlier && !earlier.runtime && earlier !== instance) {
      earlier.value = undefined;
      injector.onDestroy(end.bind(undefined, earlier));
    }
    Reflect.defineProperty(value, INSTANCE, { value: instance, writable: true });
    if (assumed) adoptAsService(assumed, injector);
  }
  if (claims.length > earlierClaims) {
    for (const other of claims.splice(earlierClaims)) {
      if (other !== value) adoptAsService(other, injector);
    }
  }
  takeOverNgOnDestroy(instance, value);
}

/**
 * Calls `ngOnDestroy` once, before the cleanups. An environment injector calls it on all that it
 * returned, even if others hold it, so until the end it does nothing.
 */
function takeOverNgOnDestroy(instance: Instance, value: object): void {
  let pending = hookOf(instance, 'ngOnDestroy');
  if (!pending) return;
  Reflect.defineProperty(value, 'ngOnDestroy', {
    configurable: true,
    writable: true,
    value: (): unknown => {
      if (!instance.ended) return undefined;
      const original = pending;
      pending = undefined;
      return original?.call(value);
    },
  });
  const first = callHook.bind(undefined, instance, 'ngOnDestroy');
  instance.cleanups = new Set([first, ...(instance.cleanups ?? [])]);
}

function constant(value: unknown): Signal<unknown> {
  return signal(value).asReadonly();
}

function liveArgs(instance: Instance, read: () => unknown): Signal<unknown> {
  // Read while the holder is being built, the function may throw before it has read any signal.
  // This one is then what makes the `computed` try again.
  const retry = signal(false);
  return computed(() => {
    try {
      return runInInjectionContext(instance.injector, read);
    } catch (error) {
      if (!retry()) {
        afterInputs(instance, () => {
          retry.set(true);
        });
      }
      throw error;
    }
  });
}
