import type { DestroyRef } from '@angular/core';
import { effectOnce } from '../../support/effect-once';
import type { Instance } from '../instance/instance';

/**
 * The `DestroyRef` for code that asks for one after its instance has ended. Callbacks run at once.
 *
 * That is too early for Angular's render hooks, which subscribe here before they register. Their
 * callback either throws, because the hook is half built, or follows a further lookup. Such a
 * callback runs again before the next render, and then it does remove the hook.
 */
export function lateDestroyRef({ runtime }: Instance, hasLookedFurther: () => boolean): DestroyRef {
  return {
    destroyed: true,
    onDestroy: (callback): (() => void) => {
      let mustRepeat = hasLookedFurther();
      try {
        callback();
      } catch {
        mustRepeat = true;
      }
      if (mustRepeat && runtime?.injector.destroyed === false)
        effectOnce(runtime.injector, callback);
      return () => undefined;
    },
  };
}
