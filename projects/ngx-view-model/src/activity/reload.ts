import { type AnyState, LoadableState } from '../async/loadable-state';
import { statesOf, unownedOf } from '../core/counting/owner';
import { type Instance, instanceBehind, type Runtime } from '../core/instance/instance';
import { invalidateState, invalidateWith, loadablesOf } from '../registry/invalidate';
import { type Region, regionOf } from './region';

/** Some instances and some states. */
export interface Extent {
  readonly instances: readonly Instance[];
  readonly states: readonly AnyState[];
}

/** Invalidates the instances, all that they hold, and the states, once each. Must be untracked. */
export function reload({ instances, states }: Extent): Promise<void> {
  const all = new Set(instances);
  for (const instance of all)
    for (const held of instance.dependencies ?? []) all.add(held.instance);
  // A service's state may be a field of several view models, and is in use whether or not they are.
  const others = new Set(
    [...states, ...[...all].flatMap(loadablesOf)].filter(
      (it) => !all.has(it.owner().instance as Instance),
    ),
  );
  const ownStates = (instance: Instance): AnyState[] =>
    loadablesOf(instance).filter((state) => !others.has(state));
  const results = [
    ...[...all].flatMap((instance) => invalidateWith(instance, ownStates)),
    ...[...others].map(invalidateState),
  ];
  return Promise.all(results).then(() => undefined);
}

export function extentOfApplication(runtime: Runtime): Extent {
  const states = statesOf(unownedOf(runtime)).filter(
    (state): state is AnyState => state instanceof LoadableState && !state.owner().ended,
  );
  return { instances: [...runtime.live], states };
}

/** What the components and directives in a region hold, and the states that are their own fields. */
export function extentOfRegion(runtime: Runtime, region: Region): Extent {
  const { instances, states } = extentOfApplication(runtime);
  const isInside = (injector: Instance['parent']): boolean =>
    !instanceBehind(injector) && !!regionOf(injector)?.isWithin(region);
  return {
    instances: instances.filter(({ holds }) => [...holds].some(({ holder }) => isInside(holder))),
    states: states.filter((state) => isInside(state.owner().injector)),
  };
}
