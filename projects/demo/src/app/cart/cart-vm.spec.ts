import { TestBed } from '@angular/core/testing';
import { createViewModel } from 'ngx-view-model/testing';
import { timer } from 'rxjs';
import { PRODUCTS } from '../backend/products';
import { ShopApi } from '../shop-api';
import { CartVm } from './cart-vm';

describe('CartVm', () => {
  it('orders once on a double click, and keeps what was added meanwhile', async () => {
    const order = jest.fn(() => timer(1));
    TestBed.overrideProvider(ShopApi, { useValue: { order } });
    const vm = createViewModel(CartVm);
    vm.add(PRODUCTS[0]);
    const clicks = [vm.checkout(), vm.checkout()];
    vm.add(PRODUCTS[1]);
    await Promise.all(clicks);
    expect(order.mock.calls).toEqual([[['kettle']]]);
    expect(vm.items()).toEqual([PRODUCTS[1]]);
  });
});
