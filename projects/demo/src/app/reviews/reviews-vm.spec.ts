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

  it('shows a posted review, and counts it for its product with no request', async () => {
    const review = { id: 'mug-1', author: 'Home', text: 'Sturdy.' };
    const api = {
      product: jest.fn((id: string) => of({ id, reviewCount: 0 })),
      reviews: () => of([]),
      postReview: jest.fn(() => of(review)),
    };
    TestBed.overrideProvider(ShopApi, { useValue: api });
    const pages = ['mug', 'tea'].map((key) => createViewModel(ProductVm, { key }));
    const vm = createViewModel(ReviewsVm, { key: 'mug' });

    vm.draft.set(' Sturdy. ');
    await vm.post();
    expect(api.postReview.mock.calls).toEqual([['mug', 'Sturdy.']]);
    expect(vm.reviews.value()).toEqual([review]);
    expect(vm.draft()).toBe('');
    expect(api.product.mock.calls).toEqual([['mug'], ['tea']]);
    expect(pages.map(({ product }) => product.value()?.reviewCount)).toEqual([1, 0]);
  });
});
