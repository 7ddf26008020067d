import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectViewModel, VmState } from 'ngx-view-model';
import { injectQuickViewId } from '../product/quick-view';
import { CatalogueVm } from './catalogue-vm';

@Component({
  selector: 'app-catalogue-page',
  imports: [CurrencyPipe, RouterLink, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>For the tea table</h1>
    <label
      >Search <input #box type="search" [value]="vm().query()" (input)="vm().search(box.value)"
    /></label>
    @if (vm().favourites.value()?.length) {
      <p class="row">
        Favourites:
        @for (product of vm().favourites.value(); track product.id) {
          <span class="badge">{{ product.name }}</span>
        }
      </p>
    }
    <ul
      *vmState="vm().products; let products; let busy = loading; empty: none"
      class="grid"
      [attr.aria-busy]="busy"
    >
      @for (product of products; track product.id) {
        <li class="card">
          <div class="picture" aria-hidden="true" [style.background]="product.colour">
            {{ product.name[0] }}
          </div>
          <a [routerLink]="['/products', product.id]">{{ product.name }}</a>
          {{ product.price | currency }}
          <p class="row">
            <button
              type="button"
              [attr.aria-label]="'Quick view of ' + product.name"
              (click)="quickViewId.set(product.id)"
            >
              Quick view
            </button>
            @let liked = vm().liked().includes(product.id);
            <button
              type="button"
              [attr.aria-label]="'Like ' + product.name"
              [attr.aria-pressed]="liked"
              (click)="vm().toggleLike(product.id)"
            >
              {{ liked ? '★' : '☆' }}
            </button>
          </p>
        </li>
      }
    </ul>
    <ng-template #none
      ><p role="status">Nothing matches “{{ vm().query() }}”.</p></ng-template
    >
  `,
})
export class CataloguePage {
  protected readonly vm = injectViewModel(CatalogueVm);
  protected readonly quickViewId = injectQuickViewId();
}
