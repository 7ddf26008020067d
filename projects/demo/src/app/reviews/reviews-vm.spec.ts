import { TestBed } from '@angular/core/testing';
import { createViewModel } from 'ngx-view-model/testing';
import { of } from 'rxjs';
import { ProductVm } from '../product/product-vm';
import { ShopApi } from '../shop-api';
import { ReviewsVm } from './reviews-vm';

describe('ReviewsVm', () => {
  it('shows a posted review, and reloads only its product', async () => {
    const review = { id: 'mug-1', author: 'Home', text: 'Sturdy.' };
    const api = {
      product: jest.fn((id: string) => of({ id })),
      reviews: () => of([]),
      postReview: jest.fn(() => of(review)),
    };
    TestBed.overrideProvider(ShopApi, { useValue: api });
    createViewModel(ProductVm, { key: 'mug' });
    createViewModel(ProductVm, { key: 'tea' });
    const vm = createViewModel(ReviewsVm, { key: 'mug' });

    vm.draft.set(' Sturdy. ');
    await vm.post();
    expect(api.postReview.mock.calls).toEqual([['mug', 'Sturdy.']]);
    expect(vm.reviews.value()).toEqual([review]);
    expect(vm.draft()).toBe('');
    expect(api.product.mock.calls).toEqual([['mug'], ['tea'], ['mug']]);
  });
});
