import { TestBed } from '@angular/core/testing';
import { createViewModel, waitForStatus } from 'ngx-view-model/testing';
import { of, Subject } from 'rxjs';
import { PRODUCTS } from '../backend/products';
import { ShopApi } from '../shop-api';
import { FavouritesVm } from './favourites-vm';

describe('FavouritesVm', () => {
  it('takes back only the change that failed, and says so', async () => {
    const [kettle, mug] = PRODUCTS;
    const removal = new Subject<null>();
    let saved = [kettle];
    const api = {
      favourites: () => of(saved),
      addFavourite: () => {
        saved = [...saved, mug];
        return of(null);
      },
      removeFavourite: () => removal,
    };
    TestBed.overrideProvider(ShopApi, { useValue: api });
    const vm = createViewModel(FavouritesVm);
    const toasts: string[] = [];
    vm.toasts.asObservable().subscribe((text) => toasts.push(text));
    await waitForStatus(vm.products, 'success');

    const removing = vm.toggle(kettle);
    await vm.toggle(mug);
    expect(vm.products.value()).toEqual([mug]);
    removal.error(new Error('Refused'));
    await removing;
    expect(vm.products.value()).toEqual([kettle, mug]);
    expect(toasts).toEqual(['Could not remove Copper kettle as a favourite.']);
  });
});
