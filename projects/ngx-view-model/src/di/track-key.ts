import { computed, type Injector, isSignal, signal } from '@angular/core';
import { warnIfNotFollowed } from '../core/counting/render-checks';
import type { Blueprint } from '../core/instance/blueprint';
import { identify, type Identity } from '../core/instance/identity';
import { isElementInjector } from '../core/instance/instance';
import { hasEnded } from '../core/instance/on-end';
import { effectOnce } from '../support/effect-once';

/** Gives the current key, and tracks the signals that decide it. */
export type ReadKey = () => Identity | undefined;

/** Like `identify`, but a key function runs again only when its signals have changed. */
export function trackKey(blueprint: Blueprint, injector: Injector): ReadKey {
  if (typeof blueprint.key !== 'function') {
    const identity = identify(blueprint, injector);
    return () => identity;
  }
  // A destroyed environment injector refuses to be a context even for a key that injects nothing.
  const context: Injector = { get: injector.get.bind(injector) };
  const evaluate: ReadKey = () => identify(blueprint, context);
  let tracked: ReadKey | undefined;

  // A read during construction, such as `listen` makes, finds an `@Input()` that is not set yet. An
  // element's effects run once it is set, and this signal then makes the `computed` run again.
  const mayBeEarly = !isSignal(blueprint.key) && isElementInjector(injector) && !hasEnded(injector);
  const wasTooEarly = mayBeEarly ? signal(false) : undefined;
  if (wasTooEarly) {
    effectOnce(injector, () => {
      try {
        if (tracked) wasTooEarly.set(!isSameIdentity(tracked(), evaluate()));
      } catch {
        // The next read throws it.
      }
    });
  }

  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isSignal(blueprint.key)) {
    const readFollowed = (): unknown => tracked?.()?.id;
    warnIfNotFollowed(
      blueprint.type,
      'key',
      injector,
      readFollowed,
      () => tracked && evaluate()?.id,
    );
  }
  return () => {
    tracked ??= computed(() => (wasTooEarly?.(), evaluate()), { equal: isSameIdentity });
    try {
      return tracked();
    } catch (error) {
      // A `computed` that failed before it read any signal would give that error for good.
      tracked = undefined;
      throw error;
    }
  };
}

function isSameIdentity(a: Identity | undefined, b: Identity | undefined): boolean {
  return a?.id === b?.id;
}
