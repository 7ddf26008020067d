import { computed } from '@angular/core';
import { patchState, signalStore, withComputed, withMethods, withState } from '@ngrx/signals';
import { initial } from './initial';

export const Store = signalStore(
  withState(initial),
  withComputed(({ count }) => ({ double: computed(() => count() * 2) })),
  withMethods((store) => ({ setCount: (count: number): void => patchState(store, { count }) })),
);

export const providers = [Store];
