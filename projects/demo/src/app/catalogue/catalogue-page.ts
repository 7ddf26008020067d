import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel, VmState } from 'ngx-view-model';
import { FavouritesList } from '../favourites/favourites-list';
import { KeepFocus } from '../ui/keep-focus';
import { Message } from '../ui/message';
import { CatalogueSkeleton } from './catalogue-skeleton';
import { CatalogueVm } from './catalogue-vm';
import { keepScrollPosition } from './keep-scroll-position';
import { ProductCard } from './product-card';

@Component({
  selector: 'app-catalogue-page',
  imports: [
    CatalogueSkeleton,
    FavouritesList,
    FormsModule,
    KeepFocus,
    Message,
    ProductCard,
    VmState,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1' },
  template: `
    <div class="intro">
      <div>
        <h1>For the tea table</h1>
        <p class="muted">Kettles, pots and leaves for a slow afternoon.</p>
      </div>
      <div class="filters">
        <label
          >Search
          <input
            type="search"
            placeholder="Mug, kettle…"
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
    </div>
    <app-favourites-list />
    <ul
      *vmState="vm().products; let products; let busy = loading; loading: skeleton; empty: none"
      class="grid"
      [attr.aria-busy]="busy"
    >
      @for (product of products; track product.id) {
        <li class="card"><app-product-card [product]="product" /></li>
      }
    </ul>
    <ng-template #skeleton><app-catalogue-skeleton /></ng-template>
    <ng-template #none>
      <app-message class="card" icon="search">
        <p class="title" role="status">Nothing matches “{{ vm().filter().search }}”.</p>
        <p class="muted">Try a shorter word, such as “mug” or “tea”.</p>
        <button type="button" class="primary" appKeepFocus (click)="vm().setFilter({ search: '' })">
          Show all products
        </button>
      </app-message>
    </ng-template>
    @if (vm().products.hasMore()) {
      @let loadMore = vm().products.loadMore;
      <div class="more">
        @if (loadMore.status() === 'error') {
          <p class="notice" role="alert">The next products did not load.</p>
        }
        <button type="button" [attr.aria-busy]="loadMore.isRunning()" (click)="loadMore()">
          More
        </button>
      </div>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    .intro {
      display: flex;
      flex-wrap: wrap;
      align-items: end;
      justify-content: space-between;
      gap: 20px 32px;
    }
    h1 {
      margin-bottom: 6px;
    }
    .filters {
      display: grid;
      flex: 0 1 400px;
      grid-template-columns: minmax(0, 1fr) auto;
      gap: 12px;
    }
    label {
      display: grid;
      gap: 4px;
      color: var(--muted);
      font-size: 0.875rem;
    }
    input,
    select {
      width: 100%;
      font-size: 1rem;
    }
    ul[aria-busy='true'] {
      filter: saturate(0.25);
    }
    app-message button {
      margin-top: 12px;
    }
    .more {
      display: grid;
      justify-items: center;
      gap: 16px;
      margin-top: 32px;
    }
    .more button {
      min-width: 180px;
    }
  `,
})
export class CataloguePage {
  protected readonly vm = injectViewModel(CatalogueVm);

  constructor() {
    keepScrollPosition(() => this.vm().isSettled());
  }
}
