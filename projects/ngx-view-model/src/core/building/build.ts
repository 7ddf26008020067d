import { runInInjectionContext } from '@angular/core';
import { notAnObject } from '../../errors/lifetime-errors';
import { end } from '../counting/holds';
import type { Blueprint } from '../instance/blueprint';
import { type Instance, instanceOf, setInstanceOf } from '../instance/instance';
import { nested } from '../instance/nesting';
import { adoptAsService, markBuilt, undecidedViewModels } from './adopt';
import { argsFor } from './args';
import { construct } from './construct';
import { createInstance, type InstanceInjector } from './instance-injector';
import { takeOverNgOnDestroy } from './ng-on-destroy';
import type { Request } from './request';

/** Makes an instance that has its arguments and awaits `build`. */
export function prepare({ blueprint, holder, runtime, scope, identity }: Request): Instance {
  const parent = scope?.injector ?? holder;
  const instance = createInstance(blueprint.type, parent, runtime, scope, identity);
  if (blueprint.hasArgs) instance.args = argsFor(instance, blueprint.args, holder);
  return instance;
}

/** Runs the constructor. If that throws, the instance has ended and holds nothing. */
export function build(instance: Instance, { factory, providers }: Blueprint): void {
  const injector = instance.injector as InstanceInjector;
  const override = instance.runtime?.overrides.get(instance.type);
  const endServices = providers && injector.provide(providers);
  const undecidedBefore = undecidedViewModels.length;
  try {
    const value = nested(instance, () =>
      runInInjectionContext(injector, () =>
        override ? override(instance.key) : factory ? factory() : construct(instance),
      ),
    );
    if (Object(value) !== value) throw notAnObject(instance, value);
    manage(instance, value as object, undecidedViewModels.splice(undecidedBefore));
  } catch (error) {
    undecidedViewModels.length = undecidedBefore;
    end(instance);
    throw error;
  } finally {
    // This cleanup comes last, so that the view model's own cleanups can still use its services.
    if (endServices) injector.onDestroy(endServices);
  }
  if (!instance.ended) markBuilt(instance);
}

/** Makes the value the instance's, and gives each other `ViewModel` that was made a life of its own. */
function manage(instance: Instance, value: object, others: readonly object[]): void {
  const { injector, value: assumed } = instance;
  instance.value = value;
  if (assumed !== value) {
    // A `ViewModel` that was made beforehand with `new` brings cleanups of its own.
    const earlier = instanceOf(value);
    if (earlier && !earlier.runtime && earlier !== instance) {
      earlier.value = undefined;
      injector.onDestroy(end.bind(undefined, earlier));
    }
    setInstanceOf(value, instance);
    if (assumed) adoptAsService(assumed, injector);
  }
  for (const other of others) if (other !== value) adoptAsService(other, injector);
  takeOverNgOnDestroy(instance, value);
}
