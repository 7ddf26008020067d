import { inject, type Provider } from '@angular/core';
import { OBSERVERS } from '../core/counting/runtime';
import type { _LifetimeObserver } from '../core/instance/internals';
import { describe } from '../errors/coded';
import { CONFIG, type ViewModelConfig } from '../support/config';

/**
 * Sets logging, error handling and default views. It is optional. One in a route or a component
 * inherits what it does not set, view by view.
 *
 * @example
 * ```ts
 * provideViewModelConfig({ logging: isDevMode(), stateViews: { loading: Spinner } })
 * ```
 */
export function provideViewModelConfig(config: ViewModelConfig): Provider[] {
  return [
    {
      provide: CONFIG,
      useFactory: () => inherit(config, inject(CONFIG, { skipSelf: true, optional: true })),
    },
    { provide: OBSERVERS, useValue: config.logging ? [log] : [] },
  ];
}

function inherit(own: ViewModelConfig, above: ViewModelConfig | null): ViewModelConfig {
  if (!above) return own;
  const custom = merge(above.stateViews?.custom, own.stateViews?.custom);
  const stateViews = { ...merge(above.stateViews, own.stateViews), custom };
  return { ...merge(above, own), stateViews };
}

/** A member that is `undefined` is not set. */
function merge<T extends object>(above: T | undefined, own: T | undefined): T {
  const set = Object.entries(own ?? {}).filter(([, value]) => value !== undefined);
  return { ...above, ...Object.fromEntries(set) } as T;
}

// Text only: a console keeps the objects that it is given alive.
const log: _LifetimeObserver = (event, instance) => {
  if (/^(create|hold|release|dispose)$/.test(event))
    console.log(`[ngx-view-model] ${event} ${describe(instance)}`);
};
