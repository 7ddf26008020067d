import { TestBed } from '@angular/core/testing';
import { asyncState } from 'ngx-view-model';
import { liveViewModels, provideViewModelOverride } from 'ngx-view-model/testing';
import type { Product } from '../shop-api';
import { ProductDetails } from './product-details';
import { ProductVm } from './product-vm';

describe('ProductDetails', () => {
  it('shows the error of the view model for its id', async () => {
    const fake = (key: unknown) => {
      const product = asyncState<Product>();
      product.setError(`No ${key}`);
      return { product };
    };
    TestBed.configureTestingModule({ providers: [provideViewModelOverride(ProductVm, fake)] });
    const fixture = TestBed.createComponent(ProductDetails);
    fixture.componentRef.setInput('productId', 'mug');
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('No mug');
    expect(liveViewModels()).toEqual([{ type: ProductVm, key: 'mug', holders: 1 }]);
  });
});
