import { Injectable } from '@angular/core';
import { rxState } from '@rx-angular/state';
import { initial } from './initial';

@Injectable()
export class Store {
  private readonly state = rxState<typeof initial>(({ set }) => set(initial));
  readonly double = this.state.computed(({ count }) => count() * 2);

  setCount(count: number): void {
    this.state.set({ count });
  }
}

export const providers = [Store];
