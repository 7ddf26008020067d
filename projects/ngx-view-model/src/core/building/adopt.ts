import { DestroyRef, Injector, untracked } from '@angular/core';
import { currentInjector } from '../../support/context';
import { hold, releaseWithHolder } from '../counting/holds';
import { RUNTIME } from '../counting/runtime';
import { withFirstReadWatched } from '../hooks/first-read';
import { start } from '../hooks/start';
import { type Instance, instanceBehind, setInstanceOf } from '../instance/instance';
import type { ViewModelType } from '../instance/options';
import { createInstance } from './instance-injector';

/**
 * The further `ViewModel`s that the running factories have made. Which object an instance ends up
 * with is known only when its factory returns. The list is empty between calls.
 */
export const undecidedViewModels: object[] = [];

/**
 * Gives a life to a `ViewModel` whose constructor is starting, however it came to be built. Returns
 * the object that the constructor must go on with.
 */
export function adopt<T extends object>(viewModel: T): T {
  const context = currentInjector();
  const instance = instanceBehind(context);
  if (instance?.stage !== 'building') return adoptBare(viewModel, context);
  if (instance.value) undecidedViewModels.push(viewModel);
  else instance.value = viewModel;
  setInstanceOf(viewModel, instance);
  return viewModel;
}

function adoptBare<T extends object>(viewModel: T, context: Injector | undefined): T {
  // Nothing tells when the subclass's constructor has finished, so a template's first read does.
  const startNow = (): void => untracked(() => start(instance));
  const self =
    context && 'onInit' in viewModel ? withFirstReadWatched(viewModel, startNow) : viewModel;
  const instance = adoptAsService(self, context);
  return self;
}

/** Gives hooks and a lifetime to an object that is listed bare in `providers` or made by `new`. */
export function adoptAsService(viewModel: object, holder: Injector | undefined): Instance {
  const runtime = holder?.get(RUNTIME, null) ?? null;
  const type = viewModel.constructor as ViewModelType;
  const instance = createInstance(type, holder ?? Injector.NULL, runtime);
  setInstanceOf(viewModel, instance);
  instance.value = viewModel;
  markBuilt(instance);
  if (holder) {
    releaseWithHolder(hold(instance, holder, true), holder.get(DestroyRef));
    // The subclass's constructor may have yet to run.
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
}
