import { TestBed } from '@angular/core/testing';
import { asyncState } from 'ngx-view-model';
import { provideViewModelOverride } from 'ngx-view-model/testing';
import type { ProductSheet } from '../shop-api';
import { ProductDetails } from './product-details';
import { ProductVm } from './product-vm';

describe('ProductDetails', () => {
  it('shows the error of its view model, with no page above it', async () => {
    const fake = () => {
      const product = asyncState<ProductSheet>();
      product.setError('No mug');
      return { product };
    };
    TestBed.configureTestingModule({ providers: [provideViewModelOverride(ProductVm, fake)] });
    const fixture = TestBed.createComponent(ProductDetails);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('No mug');
  });
});
