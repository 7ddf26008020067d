import { isPlatformBrowser } from '@angular/common';
import {
  afterEveryRender,
  afterNextRender,
  PLATFORM_ID,
  reflectComponentType,
  runInInjectionContext,
  type Type,
} from '@angular/core';
import { warnOfNgOnInit } from '../../errors/warnings';
import { type Instance, tellWatchers } from '../instance/instance';
import { nested } from '../instance/nesting';
import { afterInputs, isOver } from './after-inputs';
import { callHook, hasHook } from './call-hook';
import type { Hooks } from './hooks';
import { watchVisibility } from './visibility';

/**
 * Whoever has taken an instance calls this. The instance goes from built to started, once. If its
 * `onInit` would find that the arguments cannot be read yet, that waits for the holder's inputs.
 *
 * @param mustWait The caller knows that it is too early, though reading the arguments might not fail.
 */
export function start(instance: Instance, mustWait = false): void {
  if (instance.stage === 'started') tellWatchers(instance);
  if (instance.stage !== 'built') return;
  if (mustWait || !isReady(instance)) afterInputs(instance, connectHooks.bind(undefined, instance));
  else connectHooks(instance);
}

export function isReady(instance: Instance): boolean {
  try {
    if (instance.args && hasHook(instance, 'onInit')) instance.args();
    return true;
  } catch {
    return false;
  }
}

function connectHooks(instance: Instance): void {
  const { runtime, injector, value } = instance;
  if (instance.stage !== 'built' || !value) return;
  instance.stage = 'started';
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && 'ngOnInit' in value) {
    // A component may extend `ViewModel`, and its `ngOnInit` does run.
    const isComponent = reflectComponentType(instance.type as Type<unknown>);
    if (!isComponent) warnOfNgOnInit(runtime ?? instance.parent, instance.type);
  }
  if (hasHook(instance, 'onInit')) runInit(instance);
  tellWatchers(instance);
  const watchesPage =
    hasHook(instance, 'onPause') ||
    hasHook(instance, 'onResume') ||
    hasHook(instance, 'onAppStateChange');
  const onFirstRender = hasHook(instance, 'onFirstRender');
  const onRender = hasHook(instance, 'onRender');
  if (!(watchesPage || onFirstRender || onRender)) return;
  if (!runtime || isOver(instance) || !isPlatformBrowser(injector.get(PLATFORM_ID))) return;

  const options = { injector };
  if (onFirstRender) afterNextRender(callerOf(instance, 'onFirstRender'), options);
  if (onRender) afterEveryRender(callerOf(instance, 'onRender'), options);
  if (watchesPage) watchVisibility(instance, runtime);
}

function runInit(instance: Instance): void {
  nested(instance, () => runInInjectionContext(instance.injector, callerOf(instance, 'onInit')));
}

function callerOf(instance: Instance, name: keyof Hooks): () => void {
  return () => callHook(instance, name);
}
