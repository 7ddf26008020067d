import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { RetryNotice } from '../state-views/retry-notice';
import { FavouritesVm } from './favourites-vm';

@Component({
  selector: 'app-favourites-list',
  imports: [RetryNotice, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p
      *vmState="vm().products; let products; loading: loading; empty: none; error: failed"
      class="row"
    >
      Favourites:
      @for (product of products; track product.id) {
        <span class="badge">{{ product.name }}</span>
      }
    </p>
    <ng-template #loading
      ><p class="bone" role="status">
        <span class="visually-hidden">Loading favourites…</span>
      </p></ng-template
    >
    <ng-template #none><p>No favourites yet. Press a heart to add one.</p></ng-template>
    <ng-template #failed let-retry="retry">
      <app-retry-notice (retry)="retry()">Your favourites did not load.</app-retry-notice>
    </ng-template>
  `,
  styles: `
    :host {
      display: grid;
      align-items: center;
      min-height: 28px;
      margin-block: 20px;
      color: var(--muted);
      font-size: 0.875rem;
    }
    .bone {
      width: 200px;
    }
  `,
})
export class FavouritesList {
  protected readonly vm = injectViewModel(FavouritesVm);
}
