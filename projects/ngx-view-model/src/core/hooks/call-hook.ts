import { NgZone } from '@angular/core';
import type { Instance } from '../instance/instance';
import { guardIn } from '../instance/report';
import type { AppState, Hooks } from './hooks';

/** Calls a hook, if the view model has it. Under zone.js, that is always inside Angular's zone. */
export function callHook(instance: Instance, name: keyof Hooks, ...args: [] | [AppState]): void {
  const { value } = instance;
  const hook = hookOf(instance, name);
  if (!hook) return;
  const call = (): void => {
    guardIn(instance, 'hook', () => hook.apply(value, args));
  };
  const zone = instance.runtime?.zone;
  if (!zone || NgZone.isInAngularZone()) {
    call();
    return;
  }
  // A pending microtask makes the zone check for changes after the render that may be running, and
  // not inside it. After `onRender` that check would never end, so it is only put off if it is due.
  const defersCheck = name !== 'onRender' || zone.isStable;
  zone.run(() => {
    if (defersCheck && NgZone.isInAngularZone()) void Promise.resolve().then(() => undefined);
    call();
  });
}

/**
 * Not a plain read, from which V8 would learn the view model's shape. It forgets that shape with the
 * last such view model, and throws away all the optimised code that relies on it.
 */
export function hookOf(
  { value }: Instance,
  name: keyof Hooks,
): ((...args: unknown[]) => unknown) | undefined {
  const hook: unknown = value && Reflect.get(value, name);
  return typeof hook === 'function' ? (hook as () => unknown) : undefined;
}
