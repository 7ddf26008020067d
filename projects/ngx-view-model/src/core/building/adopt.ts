import { DestroyRef, Injector, untracked } from '@angular/core';
import { currentInjector } from '../../support/context';
import { hold, releaseWithHolder } from '../counting/holds';
import { RUNTIME } from '../counting/runtime';
import { watched } from '../hooks/first-read';
import { start } from '../hooks/start';
import { INSTANCE, type Instance, instanceBehind } from '../instance/instance';
import type { ViewModelType } from '../instance/options';
import { createInstance } from './instance-injector';

/** The `ViewModel`s that the running constructors have made. Empty between calls. */
export const claims: object[] = [];

/**
 * Gives a life to a `ViewModel` whose constructor is starting, however it came to be built. Returns
 * the object that the constructor must go on with.
 */
export function adopt<T extends object>(viewModel: T): T {
  const context = currentInjector();
  const instance = instanceBehind(context);
  if (instance?.stage !== 'building') return adoptBare(viewModel, context);
  // Which object the instance ends up with is known only when its factory returns.
  if (instance.value) claims.push(viewModel);
  else instance.value = viewModel;
  (viewModel as { [INSTANCE]?: Instance })[INSTANCE] = instance;
  return viewModel;
}

function adoptBare<T extends object>(viewModel: T, context: Injector | undefined): T {
  // Nothing tells when the subclass's constructor has finished, so a template's first read does.
  const startNow = (): void => untracked(() => start(instance));
  const self = context && 'onInit' in viewModel ? watched(viewModel, startNow) : viewModel;
  const instance = adoptAsService(self, context);
  return self;
}

/** Gives hooks and a lifetime to a `ViewModel` that is listed bare in `providers` or made by `new`. */
export function adoptAsService(viewModel: object, holder: Injector | undefined): Instance {
  const runtime = holder?.get(RUNTIME, null) ?? null;
  const type = viewModel.constructor as ViewModelType;
  const instance = createInstance(type, holder ?? Injector.NULL, runtime);
  Object.assign(viewModel, { [INSTANCE]: instance });
  instance.value = viewModel;
  markBuilt(instance);
  if (holder) {
    releaseWithHolder(hold(instance, holder), holder.get(DestroyRef));
    // The subclass's constructor has yet to run.
    start(instance, true);
  }
  return instance;
}

/** Takes an instance from building to built, and lists it among those that are alive. */
export function markBuilt(instance: Instance): void {
  instance.stage = 'built';
  instance.scope?.members.add(instance);
  instance.runtime?.live.add(instance);
  instance.runtime?.emit('create', instance);
  const failures = instance.runtime?.failures;
  if (failures?.size) {
    failures.get(instance.type)?.set(true);
    failures.delete(instance.type);
  }
}
