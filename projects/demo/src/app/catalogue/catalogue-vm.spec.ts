import { TestBed } from '@angular/core/testing';
import { createViewModel, waitForStatus } from 'ngx-view-model/testing';
import { map, timer } from 'rxjs';
import { PRODUCTS } from '../backend/products';
import { ShopApi } from '../shop-api';
import { CatalogueVm } from './catalogue-vm';

describe('CatalogueVm', () => {
  // The shorter the query, the slower the answer.
  const search = (query: string) =>
    timer(query ? 1 : 1000).pipe(map(() => PRODUCTS.filter(({ id }) => id.includes(query))));
  beforeEach(() => TestBed.overrideProvider(ShopApi, { useValue: { search } }));
  afterEach(() => jest.useRealTimers());

  it('keeps the newest answer', async () => {
    jest.useFakeTimers();
    const vm = createViewModel(CatalogueVm);
    vm.search('mug');
    await jest.advanceTimersByTimeAsync(2000);
    expect(vm.products.value()).toEqual([PRODUCTS[1]]);
  });

  it('derives the favourites', async () => {
    const vm = createViewModel(CatalogueVm);
    vm.search('mug', 0);
    await waitForStatus(vm.favourites, 'empty');
    vm.toggleLike('mug');
    expect(vm.favourites.value()).toEqual([PRODUCTS[1]]);
  });
});
