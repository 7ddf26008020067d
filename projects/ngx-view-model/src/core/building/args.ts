import { computed, type Injector, runInInjectionContext, type Signal, signal } from '@angular/core';
import { warnOfEarlyArgs, warnOfEarlyInit } from '../../errors/warnings';
import { hasDrifted } from '../../support/drift';
import { effectOnce } from '../../support/effect-once';
import { warnIfNotFollowed } from '../counting/render-checks';
import { afterInputs } from '../hooks/after-inputs';
import { hasHook } from '../hooks/call-hook';
import { type Instance, isElementInjector } from '../instance/instance';
import { hasEnded } from '../instance/on-end';

/** A private instance follows an `args` function. A shared one gets the value that it has now. */
export function argsFor(instance: Instance, option: unknown, holder: Injector): Signal<unknown> {
  if (typeof option !== 'function') return signal(option).asReadonly();
  const read = option as () => unknown;
  if (!instance.scope) return followArgs(instance, read);

  const value = runInInjectionContext(holder, read);
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfTooEarly(instance, holder, read, value);
  return signal(value).asReadonly();
}

function followArgs(instance: Instance, read: () => unknown): Signal<unknown> {
  const evaluate = (): unknown => runInInjectionContext(instance.injector, read);
  // While its holder is being built, the function may throw before it has read any signal, or read
  // an `@Input()` that is not set yet. This signal then makes the `computed` run again.
  const wasTooEarly = signal(false);
  const args = computed(() => (wasTooEarly(), evaluate()));
  afterInputs(instance, () => {
    try {
      wasTooEarly.set(hasDrifted(args(), evaluate));
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && wasTooEarly()) warnIfStarted(instance);
    } catch {
      wasTooEarly.set(true);
    }
  });
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnIfNotFollowed(instance.type, 'args', instance.injector, args, evaluate);
  }
  return args;
}

function warnIfStarted(instance: Instance): void {
  if (instance.runtime && instance.stage === 'started' && hasHook(instance, 'onInit')) {
    warnOfEarlyInit(instance.runtime, instance.type);
  }
}

function warnIfTooEarly(
  { type, runtime }: Instance,
  holder: Injector,
  read: () => unknown,
  value: unknown,
): void {
  if (!runtime || !isElementInjector(holder) || hasEnded(holder)) return;
  effectOnce(holder, () => {
    if (hasDrifted(value, () => runInInjectionContext(holder, read)))
      warnOfEarlyArgs(runtime, type);
  });
}
