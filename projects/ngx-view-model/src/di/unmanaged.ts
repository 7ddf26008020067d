import type { Injector } from '@angular/core';
import { adoptAsService } from '../core/building/adopt';
import { RUNTIME } from '../core/counting/runtime';
import { start } from '../core/hooks/start';
import type { ViewModelType } from '../core/instance/options';
import { warnOfSkippedHooks } from '../errors/warnings';

/**
 * For an object that DI has built by itself, because a plain class is listed bare in `providers`.
 * When the application's own injector asks, as `createViewModel` does, that injector is the provider
 * and the hooks can run. Elsewhere the object's lifetime is unknown, so development warns.
 */
export function startListedClass(type: ViewModelType, value: object, asker: Injector): void {
  const runtime = asker.get(RUNTIME, null);
  if (!runtime || !(value instanceof type) || !hasRealHooks(value)) return;
  // A subclass may be a fake that leaves out the real class's start, so its hooks are not run.
  const isOwnClass = Object.getPrototypeOf(value) === type.prototype;
  if (isOwnClass && asker === runtime.injector) start(adoptAsService(value, asker));
  else if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfSkippedHooks(runtime, type);
}

/** A mocking tool's copy of a class has stubs in place of the methods. */
function hasRealHooks(value: object): boolean {
  const methods = Object.getPrototypeOf(value) as object;
  return HOOKS.some(
    (name) =>
      name in value &&
      (!(name in methods) || Reflect.get(methods, name) === Reflect.get(value, name)),
  );
}

const HOOKS = [
  'onInit',
  'onFirstRender',
  'onRender',
  'onPause',
  'onResume',
  'onAppStateChange',
  'onInvalidate',
  'onDispose',
];
