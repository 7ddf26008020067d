import { TestBed } from '@angular/core/testing';
import { createViewModel, provideMemoryStorage } from 'ngx-view-model/testing';
import { of } from 'rxjs';
import { ProductVm } from '../product/product-vm';
import { ShopApi } from '../shop-api';
import { ReviewsVm } from './reviews-vm';

describe('ReviewsVm', () => {
  beforeEach(() => {
    const local = { 'nvm:review-draft:"tea"': '{"format":1,"version":1,"value":"Grassy."}' };
    TestBed.configureTestingModule({ providers: [provideMemoryStorage({ local })] });
  });

  it('starts from the stored draft of its own product', () => {
    TestBed.overrideProvider(ShopApi, { useValue: { reviews: () => of([]) } });
    expect(createViewModel(ReviewsVm, { key: 'tea' }).draft()).toBe('Grassy.');
    expect(createViewModel(ReviewsVm, { key: 'mug' }).draft()).toBe('');
  });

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
