import { DestroyRef, Injector } from '@angular/core';
import { currentInjector } from '../../support/context';
import { RUNTIME } from '../counting/runtime';
import { startAfterInputs } from '../hooks/start';
import { Instance, INSTANCE } from '../instance/instance';
import type { ViewModelType } from '../instance/options';

/** Finds the life of a `ViewModel` whose constructor is starting, however it came to be built. */
export function adopt(viewModel: object): Instance {
  const context = currentInjector();
  if (!(context instanceof Instance && context.phase === 'building')) {
    return adoptAsService(viewModel, context);
  }
  // Which object the instance ends up with is known only when its factory returns.
  if (context.value) (context.guests ??= []).push(viewModel);
  else context.value = viewModel;
  return context;
}

/** Gives hooks and a lifetime to a `ViewModel` that is listed bare in `providers` or made by `new`. */
export function adoptAsService(viewModel: object, holder: Injector | undefined): Instance {
  const runtime = holder?.get(RUNTIME, null) ?? null;
  const type = viewModel.constructor as ViewModelType;
  const instance = new Instance(type, holder ?? Injector.NULL, runtime, undefined, undefined);
  Object.assign(viewModel, { [INSTANCE]: instance });
  instance.value = viewModel;
  instance.bare = true;
  instance.phase = 'built';
  if (holder) {
    runtime?.live.add(instance);
    runtime?.emit('create', instance);
    instance.releaseWithHolder(instance.hold(holder), holder.get(DestroyRef));
    // The subclass's constructor has yet to run.
    startAfterInputs(instance);
  }
  return instance;
}
