import { inject, INJECTOR, type Provider, untracked } from '@angular/core';
import { type Blueprint, blueprintOf } from '../core/instance/blueprint';
import type { ViewModelKey, ViewModelOptions } from '../core/instance/options';
import { answerProbe } from './provider-probe';
import { ProviderRecord, recordToken } from './provider-record';
import { warnIfKeyMoves } from './provider-warnings';
import type { ViewModelClass } from './sharing';

/**
 * Provides a view model to the component, route or application that lists this provider, and to
 * everything below. The instance is created on first injection, and the provider keeps it alive.
 *
 * If `key` is a function and its result changes, every `injectViewModel(Vm)` at or below the
 * provider moves to the instance for the new key.
 *
 * @example
 * ```ts
 * providers: [provideViewModel(ProductVm, { key: () => inject(ProductPage).id() })]
 * ```
 */
export function provideViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  options: NoInfer<ViewModelOptions<T, K>> = {},
): Provider {
  const blueprint = blueprintOf(type, options);
  const listsRecord = blueprint.usesKey || !!blueprint.findStandIn;
  const provider = {
    provide: type,
    useFactory: (): unknown => untracked(() => provideInstance(blueprint, listsRecord)),
  };
  if (!listsRecord) return provider;
  return [provider, { provide: recordToken(type), useFactory: () => createRecord(blueprint) }];
}

function createRecord(blueprint: Blueprint): ProviderRecord {
  return new ProviderRecord(blueprint, inject(INJECTOR));
}

function provideInstance(blueprint: Blueprint, listsRecord: boolean): object | undefined {
  // TestBed can move this factory to an injector that lacks the record, and ng-mocks replaces that.
  const listing = listsRecord
    ? inject(recordToken(blueprint.type), { self: true, optional: true })
    : null;
  const record = listing instanceof ProviderRecord ? listing : createRecord(blueprint);
  const standIn = blueprint.findStandIn?.(blueprint, record.injector);
  if (standIn) return standIn;

  const isForRef = answerProbe(listing, record);
  const value = record.inject();
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isForRef) warnIfKeyMoves(record);
  return value;
}
