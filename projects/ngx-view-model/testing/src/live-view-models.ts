import { TestBed } from '@angular/core/testing';
import { _INTERNALS, type ViewModelKey, type ViewModelType } from 'ngx-view-model';

/** One instance, as `liveViewModels` lists it. */
export interface LiveViewModel {
  /** The class that was asked for, even if a fake has replaced the instance. */
  readonly type: ViewModelType;
  /** The instance's key, or `undefined` for a private instance or a singleton. */
  readonly key: ViewModelKey | undefined;
  /** How many holders keep the instance alive. */
  readonly holders: number;
}

/**
 * Lists the instances that are alive in the testing module, oldest first. Private instances are
 * included.
 *
 * @example
 * ```ts
 * expect(liveViewModels()).toEqual([{ type: ProductVm, key: 7, holders: 1 }]);
 * ```
 */
export function liveViewModels(): LiveViewModel[] {
  return Array.from(TestBed.inject(_INTERNALS).live, ({ type, key, holds }) => ({
    type,
    key,
    holders: [...holds].length,
  }));
}
