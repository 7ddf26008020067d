import type { Instance } from '../instance/instance';
import { guardIn } from '../instance/report';
import type { AppState, Hooks } from './hooks';

/** Calls a hook, if the view model has it. */
export function callHook(instance: Instance, name: keyof Hooks, ...args: [] | [AppState]): void {
  const value: Hooks | undefined = instance.value;
  const hook = value?.[name] as ((...args: unknown[]) => unknown) | undefined;
  if (typeof hook === 'function') guardIn(instance, 'hook', () => hook.apply(value, args));
}
