// The same store five ways: five fields, one selector, one patching method.
import { computed, signal } from '@angular/core';
import { ComponentStore } from '@ngrx/component-store';
import { patchState, signalStore, withComputed, withMethods, withState } from '@ngrx/signals';
import { rxState } from '@rx-angular/state';
import {
  provideViewModel,
  StateViewModel,
} from '../dist/ngx-view-model/fesm2022/ngx-view-model.mjs';

const initial = { count: 0, name: 'a', open: false, page: 1, items: [] };

class Plain {
  state = signal(initial);
  double = computed(() => this.state().count * 2);
  setCount(count) {
    this.state.update((state) => ({ ...state, count }));
  }
}

export class Ours extends StateViewModel {
  double = this.select((state) => state.count * 2);
  constructor() {
    super(initial);
  }
  setCount(count) {
    this.patchState({ count });
  }
}

const Signals = signalStore(
  withState(initial),
  withComputed(({ count }) => ({ double: computed(() => count() * 2) })),
  withMethods((store) => ({ setCount: (count) => patchState(store, { count }) })),
);

class Component extends ComponentStore {
  double = this.selectSignal((state) => state.count * 2);
  constructor() {
    super(initial);
  }
  setCount(count) {
    this.patchState({ count });
  }
}

class Rx {
  state = rxState(({ set }) => set(initial));
  double = this.state.computed(({ count }) => count() * 2);
  setCount(count) {
    this.state.set({ count });
  }
}

const service = (name, token) => ({
  name,
  token,
  provider: { provide: token, useFactory: () => new token() },
});

/** The limit, ours, then the peers. */
export const stores = [
  service('plain service', Plain),
  { name: 'ngx-view-model', token: Ours, provider: provideViewModel(Ours) },
  service('@ngrx/signals', Signals),
  service('@ngrx/component-store', Component),
  service('@rx-angular/state', Rx),
];
