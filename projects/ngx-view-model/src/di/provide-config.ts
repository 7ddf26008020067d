import type { Provider } from '@angular/core';
import { OBSERVERS } from '../core/counting/runtime';
import type { _LifetimeObserver } from '../core/instance/internals';
import { describe } from '../errors/coded';
import { CONFIG, type ViewModelConfig } from '../support/config';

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
