import { Injectable } from '@angular/core';
import { provideViewModel, StateViewModel } from 'ngx-view-model';
import { initial } from './initial';

@Injectable()
export class Store extends StateViewModel<typeof initial> {
  readonly double = this.select((state) => state.count * 2);

  constructor() {
    super(initial);
  }

  setCount(count: number): void {
    this.patchState({ count });
  }
}

export const providers = [provideViewModel(Store)];
