import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectViewModel } from 'ngx-view-model';
import type { Product } from '../shop-api';
import { Icon } from '../ui/icon';
import { FavouritesVm } from './favourites-vm';

@Component({
  selector: 'app-like-button',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      type="button"
      class="round"
      [attr.aria-label]="'Like ' + product().name"
      [attr.aria-pressed]="vm().has(product().id)"
      [disabled]="!vm().products.hasValue()"
      (click)="vm().toggle(product())"
    >
      <app-icon name="heart" />
    </button>
  `,
  styles: `
    [aria-pressed='true'] {
      --icon-fill: currentColor;
      color: #be123c;
    }
  `,
})
export class LikeButton {
  readonly product = input.required<Product>();
  protected readonly vm = injectViewModel(FavouritesVm);
}
