import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectViewModel, VmState } from 'ngx-view-model';
import { FavouritesVm } from './favourites-vm';

@Component({
  selector: 'app-favourites-list',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p *vmState="vm().products; let products; loading: loading; empty: none" class="row">
      Favourites:
      @for (product of products; track product.id) {
        <span class="badge">{{ product.name }}</span>
      }
    </p>
    <ng-template #loading><p>Loading favourites…</p></ng-template>
    <ng-template #none><p>No favourites yet.</p></ng-template>
  `,
})
export class FavouritesList {
  protected readonly vm = injectViewModel(FavouritesVm);
}
