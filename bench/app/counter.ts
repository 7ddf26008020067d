import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { providers, Store } from './store-plain';

@Component({
  selector: 'app-root',
  providers,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="store.setCount(store.double() / 2 + 1)">
    {{ store.double() }}
  </button>`,
})
export class Counter {
  protected readonly store = inject(Store);
}

void bootstrapApplication(Counter);
