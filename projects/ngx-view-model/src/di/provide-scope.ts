import { inject, InjectionToken, INJECTOR, type Provider } from '@angular/core';
import { createScope, SCOPE_TOKENS } from '../core/counting/scope';
import type { Scope } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';

/**
 * Makes a route or component the scope of the listed classes. Their shared instances below it
 * are its own, inject from it, and end with it at the latest.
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
