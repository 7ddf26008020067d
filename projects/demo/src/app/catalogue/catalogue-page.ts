import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel, VmState } from 'ngx-view-model';
import { FavouritesList } from '../favourites/favourites-list';
import { CatalogueVm } from './catalogue-vm';
import { keepScrollPosition } from './keep-scroll-position';
import { ProductCard } from './product-card';

@Component({
  selector: 'app-catalogue-page',
  imports: [FavouritesList, FormsModule, ProductCard, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>For the tea table</h1>
    <div class="row">
      <label
        >Search
        <input
          type="search"
          [ngModel]="vm().filter().search"
          (ngModelChange)="vm().setFilter({ search: $event })"
      /></label>
      <label
        >Sort by
        <select [ngModel]="vm().filter().sort" (ngModelChange)="vm().setFilter({ sort: $event })">
          <option value="featured">Featured</option>
          <option value="name">Name</option>
          <option value="price">Price</option>
        </select></label
      >
    </div>
    <app-favourites-list />
    <ul
      *vmState="vm().products; let products; let busy = loading; empty: none"
      class="grid"
      [attr.aria-busy]="busy"
    >
      @for (product of products; track product.id) {
        <li class="card"><app-product-card [product]="product" /></li>
      }
    </ul>
    <ng-template #none
      ><p role="status">Nothing matches “{{ vm().filter().search }}”.</p></ng-template
    >
    @if (vm().products.hasMore()) {
      @let loadMore = vm().products.loadMore;
      @if (loadMore.status() === 'error') {
        <p role="alert">The next products did not load.</p>
      }
      <button type="button" [attr.aria-busy]="loadMore.isRunning()" (click)="loadMore()">
        More
      </button>
    }
  `,
})
export class CataloguePage {
  protected readonly vm = injectViewModel(CatalogueVm);

  constructor() {
    keepScrollPosition(() => this.vm().isSettled());
  }
}
