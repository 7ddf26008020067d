import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { createViewModel, provideMemoryStorage, waitForStatus } from 'ngx-view-model/testing';
import { map, of, timer } from 'rxjs';
import { PRODUCTS } from '../backend/products';
import { ShopData } from '../backend/shop-data';
import { type Filter, ShopApi } from '../shop-api';
import { CatalogueVm } from './catalogue-vm';

describe('CatalogueVm', () => {
  const data = new ShopData();
  const create = (search: ShopApi['search']) => {
    TestBed.overrideProvider(ShopApi, { useValue: { search } });
    return createViewModel(CatalogueVm);
  };
  const ids = (vm: CatalogueVm) => vm.products.value()?.map(({ id }) => id);
  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideRouter([]),
        provideLocationMocks(),
        provideViewModelRouting(),
        provideMemoryStorage(),
      ],
    });
  });
  afterEach(() => jest.useRealTimers());

  it('keeps the newest answer', async () => {
    jest.useFakeTimers();
    // The shorter the search, the slower the answer.
    const vm = create((filter: Filter, page) =>
      timer(filter.search ? 1 : 1000).pipe(map(() => data.search(filter, page))),
    );
    vm.setFilter({ search: 'stone' });
    await jest.advanceTimersByTimeAsync(2000);
    expect(ids(vm)).toEqual(['mug']);
  });

  it('adds a page, and starts from the first for another sort', async () => {
    const vm = create((filter, page) => of(data.search(filter, page)));
    await waitForStatus(vm.products, 'success');
    await vm.products.loadMore();
    expect(ids(vm)).toEqual(PRODUCTS.slice(0, 24).map(({ id }) => id));
    vm.setFilter({ sort: 'name' });
    await waitForStatus(vm.products, 'success');
    expect(ids(vm)).toHaveLength(12);
    expect(ids(vm)?.[0]).toBe('amber-cloth');
  });
});
