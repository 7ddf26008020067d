import { computed, Injectable, signal } from '@angular/core';
import { initial } from './initial';

@Injectable()
export class Store {
  private readonly state = signal(initial);
  readonly double = computed(() => this.state().count * 2);

  setCount(count: number): void {
    this.state.update((state) => ({ ...state, count }));
  }
}

export const providers = [Store];
