import { inject, type Provider } from '@angular/core';
import { OBSERVERS } from '../core/counting/runtime';
import type { _LifetimeObserver } from '../core/instance/internals';
import { describe } from '../errors/coded';
import { invalidOption } from '../errors/state-errors';
import { assertFunction, assertOneOf } from '../support/check-option';
import { CONFIG, type ViewModelConfig } from '../support/config';

/**
 * Sets logging, error handling, default views and default options. The library also works without
 * this provider.
 *
 * A configuration in a route or a component inherits each view and each option that it does not set
 * from the configuration above it.
 *
 * @example
 * ```ts
 * provideViewModelConfig({ logging: isDevMode(), stateViews: { loading: Spinner } })
 * ```
 */
export function provideViewModelConfig(config: ViewModelConfig): Provider[] {
  checkDefaults(config.defaults);
  return [
    {
      provide: CONFIG,
      useFactory: () => inherit(config, inject(CONFIG, { skipSelf: true, optional: true })),
    },
    { provide: OBSERVERS, useValue: config.logging ? [log] : [] },
  ];
}

function checkDefaults(defaults: ViewModelConfig['defaults']): void {
  const caller = 'provideViewModelConfig';
  const { query, command } = defaults ?? {};
  for (const [name, group] of Object.entries({
    '': defaults,
    '.query': query,
    '.command': command,
  })) {
    if (group !== undefined && (typeof group !== 'object' || !group)) {
      throw invalidOption(caller, `defaults${name}`, group, 'an object');
    }
  }
  for (const name of ['retry', 'staleMs'] as const) {
    const value = query?.[name];
    if (value !== undefined && !(typeof value === 'number' && value >= 0)) {
      throw invalidOption(caller, `defaults.query.${name}`, value, 'a number that is 0 or more');
    }
  }
  if (query?.retryIf !== undefined) assertFunction(caller, 'defaults.query.retryIf', query.retryIf);
  if (command?.whenDisposed !== undefined) {
    assertOneOf(caller, 'defaults.command.whenDisposed', command.whenDisposed, [
      'cancel',
      'finish',
    ]);
  }
}

function inherit(own: ViewModelConfig, above: ViewModelConfig | null): ViewModelConfig {
  if (!above) return own;
  const custom = merge(above.stateViews?.custom, own.stateViews?.custom);
  const stateViews = { ...merge(above.stateViews, own.stateViews), custom };
  const defaults = {
    query: merge(above.defaults?.query, own.defaults?.query),
    command: merge(above.defaults?.command, own.defaults?.command),
  };
  return { ...merge(above, own), stateViews, defaults };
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
