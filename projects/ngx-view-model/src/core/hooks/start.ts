import { isPlatformBrowser } from '@angular/common';
import {
  afterEveryRender,
  afterNextRender,
  effect,
  EnvironmentInjector,
  PLATFORM_ID,
  reflectComponentType,
  runInInjectionContext,
  type Type,
  untracked,
} from '@angular/core';
import { warnOfNgOnInit } from '../../errors/warnings';
import type { Instance } from '../instance/instance';
import { nested } from '../instance/nesting';
import type { ViewModelOptions } from '../instance/options';
import { watchVisibility } from './visibility';

/** Runs `onInit` and connects the other hooks, once. */
export function start(instance: Instance): void {
  const { value, runtime } = instance;
  if (instance.phase !== 'built' || instance.destroyed || !value) return;
  instance.phase = 'started';
  // A component may extend `ViewModel`, and its `ngOnInit` does run.
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && 'ngOnInit' in value) {
    const isComponent = instance.bare && reflectComponentType(instance.type as Type<unknown>);
    if (!isComponent) warnOfNgOnInit(runtime ?? instance.parent, instance.type);
  }
  if (value.onInit) {
    nested(instance, () => {
      runInInjectionContext(instance, () => {
        instance.call('onInit');
      });
    });
  }
  const watchesPage = value.onPause ?? value.onResume ?? value.onAppStateChange;
  if (!(watchesPage ?? value.onFirstRender ?? value.onRender)) return;
  if (!runtime || isOver(instance) || !isPlatformBrowser(instance.get(PLATFORM_ID))) return;

  const options = { injector: instance };
  if (value.onFirstRender) afterNextRender(instance.call.bind(instance, 'onFirstRender'), options);
  if (value.onRender) afterEveryRender(instance.call.bind(instance, 'onRender'), options);
  if (watchesPage) watchVisibility(instance, runtime);
}

/** Starts the instance, unless its `onInit` would find that the arguments cannot be read yet. */
export function startWhenReady(instance: Instance): void {
  if (instance.phase !== 'built') return;
  try {
    if (instance.value?.onInit) instance.args?.();
  } catch {
    startAfterInputs(instance);
    return;
  }
  start(instance);
}

/** On an element, an `args` function may read inputs that are not set yet without failing. */
export function startProvided(instance: Instance, { args }: ViewModelOptions): void {
  const readsInputs =
    typeof args === 'function' &&
    !instance.scope &&
    !(instance.parent instanceof EnvironmentInjector);
  if (readsInputs && instance.value?.onInit) startAfterInputs(instance);
  else startWhenReady(instance);
}

export function startAfterInputs(instance: Instance): void {
  afterInputs(instance, () => {
    start(instance);
  });
}

/** An element's effects run after its inputs are set and before its component's template. */
export function afterInputs(instance: Instance, run: () => void): void {
  if (isOver(instance) || !instance.runtime) return;
  untracked(() => {
    const once = effect(
      () => {
        once.destroy();
        untracked(run);
      },
      { injector: instance },
    );
  });
}

function isOver(instance: Instance): boolean {
  return instance.destroyed || !!instance.runtime?.injector.destroyed;
}
