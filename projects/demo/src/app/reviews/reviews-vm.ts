import { computed, inject, Injectable } from '@angular/core';
import { command, injectEntities, injectKey, query, Sharing, updateState } from 'ngx-view-model';
import { storedSignal } from 'ngx-view-model/storage';
import { PRODUCT } from '../product/product-entity';
import { ShopApi } from '../shop-api';

/** Apart from `ProductVm`, so that the quick view does not load reviews that it never shows. */
@Injectable()
export class ReviewsVm {
  /** Going back to a product within half a minute sends no request. */
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 30_000 });
  private readonly api = inject(ShopApi);
  private readonly products = injectEntities(PRODUCT);
  private readonly id = injectKey<string>();
  readonly reviews = query({ loader: () => this.api.reviews(this.id) });
  /** Stored under this view model's key, so each product has its own. */
  readonly draft = storedSignal('review-draft', '');
  readonly canPost = computed(() => this.draft().trim() !== '');

  readonly post = command(
    async () => {
      const text = this.draft().trim();
      // Every copy of the product counts the review at once, and stops if the post fails.
      const review = await this.products.optimistic(
        this.id,
        (product) => ({ ...product, reviewCount: product.reviewCount + 1 }),
        () => this.api.postReview(this.id, text),
      );
      this.draft.set('');
      updateState(this.reviews, (all) => [...all.filter(({ id }) => id !== review.id), review]);
    },
    { whenDisposed: 'finish' },
  );
}
