import { inject, InjectionToken, INJECTOR, type Provider } from '@angular/core';
import { createScope, SCOPE_TOKENS } from '../core/counting/scope';
import type { Scope } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';

/**
 * Gives a route or a component its own shared instances of the listed classes, for everything below
 * it. These instances can inject the services of that route or component, and never outlive it.
 *
 * @example
 * ```ts
 * providers: [OrderApi, provideViewModelScope(OrderVm, DraftVm)]
 * ```
 */
export function provideViewModelScope(...types: readonly ViewModelType[]): Provider[] {
  return types.map((type) => {
    const token = SCOPE_TOKENS.get(type) ?? new InjectionToken<Scope>(`Scope of ${type.name}`);
    SCOPE_TOKENS.set(type, token);
    return { provide: token, useFactory: () => createScope(inject(INJECTOR)) };
  });
}
