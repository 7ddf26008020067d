import { Location } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectViewModel } from 'ngx-view-model';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { go, open, wait } from './harness';
import { OrdersVm } from './orders-vm';

let vm: OrdersVm;

@Component({ template: '' })
class OrdersPage {
  constructor() {
    vm = injectViewModel(OrdersVm)();
  }
}

it('has all three values after Back, and only the stored one after a link', async () => {
  const values = () => [vm.search(), vm.openRows(), vm.note()];
  TestBed.configureTestingModule({ providers: [provideViewModelRouting()] });
  await open([{ path: 'orders', component: OrdersPage }], '/orders');
  const first = vm;
  vm.search.set('tea');
  vm.openRows.set([2]);
  vm.note.set('Ring twice');
  await wait(1000);
  await go('/away');

  TestBed.inject(Location).back();
  await wait(100);
  expect(vm).not.toBe(first);
  expect(values()).toEqual(['tea', [2], 'Ring twice']);

  await go('/away');
  await go('/orders');
  expect(values()).toEqual(['', [], 'Ring twice']);
});
