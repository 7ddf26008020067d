import { computed, type Injector, runInInjectionContext, type Signal, signal } from '@angular/core';
import { notAnObject } from '../../errors/lifetime-errors';
import type { Runtime } from '../counting/runtime';
import type { Scope } from '../counting/scope';
import { afterInputs } from '../hooks/start';
import type { Identity } from '../instance/identity';
import { Instance, INSTANCE, instanceOf } from '../instance/instance';
import { nested } from '../instance/nesting';
import type { ViewModelOptions, ViewModelType } from '../instance/options';
import { adoptAsService } from './adopt';
import { construct, createServices } from './construct';

/** What one holder asks for. A shared instance must keep no reference to it. */
export interface Request {
  readonly type: ViewModelType;
  readonly options: ViewModelOptions;
  readonly holder: Injector;
  readonly runtime: Runtime | null;
  /** Both are absent for a private instance. */
  readonly identity?: Identity;
  readonly scope?: Scope<Instance>;
}

/** An instance that has its arguments and awaits `build`. */
export function prepare({ type, options, holder, runtime, scope, identity }: Request): Instance {
  const instance = new Instance(type, scope?.injector ?? holder, runtime, scope, identity);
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
  const { runtime } = instance;
  const override = runtime?.overrides.get(instance.type);
  const services = providers && createServices(instance, providers);
  instance.services = services?.find;
  try {
    const value = nested(instance, () =>
      runInInjectionContext(instance, () =>
        override ? override(instance.key) : factory ? factory() : construct(instance),
      ),
    );
    if (Object(value) !== value) throw notAnObject(instance, value);
    manage(instance, value as object);
  } catch (error) {
    instance.dispose();
    throw error;
  } finally {
    // Added last, so that the view model's own cleanups can still use its services.
    if (services) instance.onDestroy(services.destroy);
  }
  if (instance.destroyed) return;
  instance.phase = 'built';
  instance.scope?.members.add(instance);
  runtime?.live.add(instance);
  runtime?.emit('create', instance);
}

function manage(instance: Instance, value: object): void {
  const { guests, value: assumed } = instance;
  instance.value = value;
  instance.guests = undefined;
  if (assumed !== value) {
    // A `ViewModel` that was made beforehand with `new` brings cleanups of its own.
    const earlier = instanceOf(value);
    if (earlier && !earlier.runtime && earlier !== instance) {
      earlier.value = undefined;
      instance.onDestroy(earlier.dispose.bind(earlier));
    }
    Reflect.defineProperty(value, INSTANCE, { value: instance, writable: true });
    if (assumed) adoptAsService(assumed, instance);
  }
  if (guests) for (const guest of guests) if (guest !== value) adoptAsService(guest, instance);
  guardNgOnDestroy(instance, value);
}

/** An environment injector calls `ngOnDestroy` on all that it returned, even if others hold it. */
function guardNgOnDestroy(instance: Instance, value: { ngOnDestroy?: () => unknown }): void {
  let pending = value.ngOnDestroy;
  if (typeof pending !== 'function') return;
  Reflect.defineProperty(value, 'ngOnDestroy', {
    configurable: true,
    writable: true,
    value: (): unknown => {
      if (!instance.destroyed) return undefined;
      const original = pending;
      pending = undefined;
      return original?.call(value);
    },
  });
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
      return runInInjectionContext(instance, read);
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
