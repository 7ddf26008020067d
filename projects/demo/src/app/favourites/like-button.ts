import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectViewModel } from 'ngx-view-model';
import type { Product } from '../shop-api';
import { FavouritesVm } from './favourites-vm';

@Component({
  selector: 'app-like-button',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let liked = vm().has(product().id);
    <button
      type="button"
      [attr.aria-label]="'Like ' + product().name"
      [attr.aria-pressed]="liked"
      [disabled]="!vm().products.hasValue()"
      (click)="vm().toggle(product())"
    >
      {{ liked ? '★' : '☆' }}
    </button>
  `,
})
export class LikeButton {
  readonly product = input.required<Product>();
  protected readonly vm = injectViewModel(FavouritesVm);
}
