import { TestBed } from '@angular/core/testing';
import { _INTERNALS, type ViewModelKey, type ViewModelType } from 'ngx-view-model';

export interface LiveViewModel {
  readonly type: ViewModelType;
  readonly key: ViewModelKey | undefined;
  /** How many references are held. */
  readonly holders: number;
}

/** The instances that are alive in the testing module, private ones included, oldest first. */
export function liveViewModels(): LiveViewModel[] {
  return Array.from(TestBed.inject(_INTERNALS).live, ({ type, key, holds }) => ({
    type,
    key,
    holders: [...holds].length,
  }));
}
