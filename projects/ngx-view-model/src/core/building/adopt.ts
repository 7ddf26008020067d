import { DestroyRef, Injector } from '@angular/core';
import { currentInjector } from '../../support/context';
import { hold, releaseWithHolder } from '../counting/holds';
import { RUNTIME } from '../counting/runtime';
import { start } from '../hooks/start';
import { Instance, INSTANCE, instanceBehind } from '../instance/instance';
import type { ViewModelType } from '../instance/options';
import { InstanceInjector } from './instance-injector';

/** The `ViewModel`s that the running constructors have made. Empty between calls. */
export const claims: object[] = [];

/** Finds the life of a `ViewModel` whose constructor is starting, however it came to be built. */
export function adopt(viewModel: object): Instance {
  const context = currentInjector();
  const instance = instanceBehind(context);
  if (instance?.stage !== 'building') return adoptAsService(viewModel, context);
  // Which object the instance ends up with is known only when its factory returns.
  if (instance.value) claims.push(viewModel);
  else instance.value = viewModel;
  return instance;
}

/** Gives hooks and a lifetime to a `ViewModel` that is listed bare in `providers` or made by `new`. */
export function adoptAsService(viewModel: object, holder: Injector | undefined): Instance {
  const runtime = holder?.get(RUNTIME, null) ?? null;
  const type = viewModel.constructor as ViewModelType;
  const instance = new Instance(type, holder ?? Injector.NULL, runtime);
  instance.injector = new InstanceInjector(instance);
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
}
