import { callHook } from '../hooks/call-hook';
import type { Hooks } from '../hooks/hooks';
import type { Instance } from '../instance/instance';

/**
 * Makes `ngOnDestroy` run once, at the instance's end and before its cleanups.
 *
 * An environment injector calls that method on everything that it has handed out, even if others
 * still hold it, and nothing turns that off. So a view model which has the method gets a wrapper
 * that does nothing until the end.
 */
export function takeOverNgOnDestroy(instance: Instance, value: Hooks): void {
  let pending = value.ngOnDestroy;
  if (typeof pending !== 'function') return;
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
