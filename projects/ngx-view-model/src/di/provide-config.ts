import type { Provider } from '@angular/core';
import { CONFIG, type ViewModelConfig } from '../config';
import { describe } from '../errors';
import type { _LifetimeObserver } from '../lifetime/internals';
import { OBSERVERS } from '../lifetime/runtime';

/**
 * Sets logging, error handling and default views. It is optional.
 *
 * @example
 * ```ts
 * provideViewModelConfig({ logging: isDevMode(), stateViews: { loading: Spinner } })
 * ```
 */
export function provideViewModelConfig(config: ViewModelConfig): Provider[] {
  return [
    { provide: CONFIG, useValue: config },
    { provide: OBSERVERS, useValue: config.logging ? [log] : [] },
  ];
}

// Text only: a console keeps the objects that it is given alive.
const log: _LifetimeObserver = (event, instance) => {
  console.log(`[ngx-view-model] ${event} ${describe(instance)}`);
};
