import {
  afterNextRender,
  ApplicationRef,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  type Injector,
  NgZone,
} from '@angular/core';
import { CONFIG } from '../../support/config';
import { effectOnce } from '../../support/effect-once';
import { getOptional } from '../../support/get-optional';
import type { Instance, Runtime } from '../instance/instance';
import type { _Internals, _LifetimeObserver } from '../instance/internals';
import { end } from './holds';

export const RUNTIME = /* @__PURE__ */ new InjectionToken<Runtime>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelRuntime' : '',
  { factory: createRuntime },
);

/** The link to the package's other entry points. Not for applications. */
export const _INTERNALS: InjectionToken<_Internals> = RUNTIME;

/** Observers that are there from the first instance on. */
export const OBSERVERS = /* @__PURE__ */ new InjectionToken<_LifetimeObserver[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelObservers' : '',
);

function createRuntime(): Runtime {
  const injector = inject(EnvironmentInjector);
  const live = new Set<Instance>();
  const observers = new Set<_LifetimeObserver>(inject(OBSERVERS, { optional: true }));
  const tasks = new Map<object, (subject: never) => void>();
  const runTasks = (): void => {
    // Tasks added on the way run too, so a chain of dependencies ends in one render.
    for (const [subject, task] of tasks) {
      task(subject as never);
      tasks.delete(subject);
    }
  };
  // Child injectors are not destroyed with the application, but their view models must be.
  inject(DestroyRef).onDestroy(() => {
    for (const instance of [...live]) end(instance);
  });

  const runtime: Runtime = {
    injector,
    live,
    observers,
    scopes: new Map(),
    overrides: new Map(),
    // Both are read now, because a destroyed injector gives nothing and disposal reports errors.
    config: getOptional(injector, CONFIG),
    errorHandler: getOptional(injector, ErrorHandler),
    zone: getOptional(injector, NgZone),
    hasBeenStable: false,
    emit(event, instance, hold): void {
      for (const observer of observers) observer(event, instance, hold);
    },
    schedule(subject, task): void {
      if (injector.destroyed) return;
      if (!tasks.size) afterRender(injector, runTasks);
      tasks.set(subject, task);
    },
  };
  // Not at once: while environment initializers run, the start-up has yet to make it unstable.
  void Promise.resolve().then(() =>
    getOptional(injector, ApplicationRef)?.isStable.subscribe(
      (is) => (runtime.hasBeenStable ||= is),
    ),
  );
  return runtime;
}

/** `afterNextRender`, also on the server. There, a root effect runs as a render begins. */
function afterRender(injector: Injector, run: () => void): void {
  if (typeof ngServerMode !== 'undefined' && ngServerMode) {
    effectOnce(injector, () => void Promise.resolve().then(run));
  } else {
    afterNextRender(run, { injector });
  }
}
