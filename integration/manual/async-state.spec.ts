import { createViewModel } from 'ngx-view-model/testing';
import { BadgeVm } from './badge-vm';
import { CheckoutVm } from './checkout-vm';
import { answer, request, wait } from './harness';

it('has a total once the basket and the latest quote are there', async () => {
  const vm = createViewModel(CheckoutVm);
  await answer('GET /api/basket', { sum: 10 });
  expect(vm.total.status()).toBe('initial');

  vm.quote('11111');
  vm.quote('22222');
  expect(request('GET /api/delivery?postcode=11111').cancelled).toBe(true);
  expect(vm.total.status()).toBe('loading');
  await answer('GET /api/delivery?postcode=22222', 3);
  expect(vm.total.value()).toBe(13);

  vm.quote('SW1');
  expect(vm.delivery.status()).toBe('abroad');
  expect([vm.delivery.value(), vm.total.value()]).toEqual([undefined, undefined]);
});

it('counts the orders of the selected customer', async () => {
  const vm = createViewModel(BadgeVm);
  for (const [id, orders] of [
    [1, ['Tea']],
    [2, ['Milk', 'Rice']],
  ] as const) {
    vm.customerId.set(id);
    expect(vm.count.status()).toBe('loading');
    await wait();
    await answer(`GET /api/customers/${id}/orders`, orders);
    expect(vm.count.value()).toBe(orders.length);
  }
});
