import { TestBed } from '@angular/core/testing';
import { createViewModel, provideMemoryStorage } from 'ngx-view-model/testing';
import { timer } from 'rxjs';
import { PRODUCTS } from '../backend/products';
import { ShopApi } from '../shop-api';
import { CartVm } from './cart-vm';

describe('CartVm', () => {
  let local: Record<string, string>;
  beforeEach(() => {
    local = {};
    TestBed.configureTestingModule({ providers: [provideMemoryStorage({ local })] });
  });

  it('adds to the stored cart', async () => {
    local['nvm:cart'] = JSON.stringify({ format: 1, version: 1, value: [PRODUCTS[0]] });
    TestBed.overrideProvider(ShopApi, { useValue: {} });
    const vm = createViewModel(CartVm);
    vm.add(PRODUCTS[1]);
    expect(vm.total()).toBe(62);
    await Promise.resolve();
    expect(JSON.parse(local['nvm:cart']).value).toEqual(PRODUCTS.slice(0, 2));
  });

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
