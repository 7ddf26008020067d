import { TestBed } from '@angular/core/testing';
import { _INTERNALS, type ViewModelKey, type ViewModelType } from 'ngx-view-model';

/** One instance, as `liveViewModels` lists it. */
export interface LiveViewModel {
  /** The class that was asked for, also if a fake stands for it. */
  readonly type: ViewModelType;
  /** `undefined` for a private instance and for a singleton. */
  readonly key: ViewModelKey | undefined;
  /** How many references are held. */
  readonly holders: number;
}

/**
 * The instances that are alive in the testing module, private ones included, oldest first.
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
