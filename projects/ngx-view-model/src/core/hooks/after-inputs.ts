import { effectOnce } from '../../support/effect-once';
import type { Instance } from '../instance/instance';

/** An element's effects run after its inputs are set and before its component's template. */
export function afterInputs(instance: Instance, run: () => void): void {
  if (!isOver(instance) && instance.runtime) effectOnce(instance.injector, run);
}

/** Whether it is too late to register anything with Angular for this instance. */
export function isOver(instance: Instance): boolean {
  return instance.ended || !!instance.runtime?.injector.destroyed;
}
