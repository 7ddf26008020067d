import { isPlatformBrowser } from '@angular/common';
import { PLATFORM_ID, untracked } from '@angular/core';
import { isPaused, watchVisibility } from '../core/hooks/visibility';
import { addWatcher, type Instance, isInUse } from '../core/instance/instance';

/** Whether nobody holds the instance, or it is paused. */
export function isAway(instance: Instance): boolean {
  return !isInUse(instance) || (!!instance.runtime && isPaused(instance, instance.runtime));
}

/** Calls back each time that it is taken or resumed after being away. Returns a function that stops that. */
export function onComeBack(instance: Instance, callback: () => void): () => void {
  let wasAway = isAway(instance);
  const watcher = (): void => {
    const isBack = wasAway;
    wasAway = isAway(instance);
    if (isBack && !wasAway) untracked(callback);
  };
  const stop = addWatcher(instance, watcher);
  const { runtime } = instance;
  if (runtime && isPlatformBrowser(runtime.injector.get(PLATFORM_ID)))
    watchVisibility(instance, runtime);
  return stop;
}
