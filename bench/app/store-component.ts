import { Injectable } from '@angular/core';
import { ComponentStore } from '@ngrx/component-store';
import { initial } from './initial';

@Injectable()
export class Store extends ComponentStore<typeof initial> {
  readonly double = this.selectSignal((state) => state.count * 2);

  constructor() {
    super(initial);
  }

  setCount(count: number): void {
    this.patchState({ count });
  }
}

export const providers = [Store];
