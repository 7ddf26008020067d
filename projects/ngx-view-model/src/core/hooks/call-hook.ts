import { NgZone } from '@angular/core';
import type { Instance } from '../instance/instance';
import { guardIn } from '../instance/report';
import type { AppState, Hooks } from './hooks';

/** Calls a hook, if the view model has it. Under zone.js, that is always inside Angular's zone. */
export function callHook(instance: Instance, name: keyof Hooks, ...args: [] | [AppState]): void {
  if (!hasHook(instance, name)) return;
  const viewModel = instance.value as Record<typeof name, (...args: unknown[]) => unknown>;
  const call = (): void => {
    guardIn(instance, 'hook', () => viewModel[name](...args));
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

export function hasHook({ value }: Instance, name: keyof Hooks): boolean {
  return typeof (value as Hooks | undefined)?.[name] === 'function';
}
