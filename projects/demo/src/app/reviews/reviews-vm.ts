import { computed, inject, Injectable } from '@angular/core';
import { command, injectKey, query, Sharing, updateState, ViewModelRegistry } from 'ngx-view-model';
import { storedSignal } from 'ngx-view-model/storage';
import { firstValueFrom } from 'rxjs';
import { CatalogueVm } from '../catalogue/catalogue-vm';
import { ProductVm } from '../product/product-vm';
import { ShopApi } from '../shop-api';

/** Apart from `ProductVm`, so that the quick view does not load reviews that it never shows. */
@Injectable()
export class ReviewsVm {
  /** Going back to a product within half a minute sends no request. */
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 30_000 });
  private readonly api = inject(ShopApi);
  private readonly registry = inject(ViewModelRegistry);
  private readonly id = injectKey<string>();
  readonly reviews = query({ loader: () => this.api.reviews(this.id) });
  /** Stored under this view model's key, so each product has its own. */
  readonly draft = storedSignal('review-draft', '');
  readonly canPost = computed(() => this.draft().trim() !== '');

  readonly post = command(
    async () => {
      const review = await firstValueFrom(this.api.postReview(this.id, this.draft().trim()));
      this.draft.set('');
      // Not `this`, since a switch of account may have replaced it meanwhile.
      for (const { reviews } of this.registry.find(ReviewsVm, this.id)) {
        updateState(reviews, (all) => [...all.filter(({ id }) => id !== review.id), review]);
      }
      // What is on screen reloads now, and the rest when it is next shown.
      void this.registry.invalidate(ProductVm, this.id);
      void this.registry.invalidate(CatalogueVm);
    },
    { whenDisposed: 'finish' },
  );
}
