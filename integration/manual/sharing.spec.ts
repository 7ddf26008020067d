import { HttpTestingController } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { createViewModelHolder } from 'ngx-view-model';
import { answer, expectNoRequest, fail, go, open, render, request, url, wait } from './harness';
import { CartVm, WizardVm } from './lifetimes';
import { userExists } from './user-exists';
import { UserName } from './user-name';

const NAME = 'GET /api/users/7/name';

it('sends one request for one user, and keeps the name for a minute', async () => {
  const names = [await render(UserName, { id: 7 }), await render(UserName, { id: 7 })];
  await answer(NAME, 'Ada');
  expect(names.map((it) => it.nativeElement.textContent)).toEqual(['Ada', 'Ada']);

  names.forEach((it) => it.destroy());
  await wait(59_000);
  const later = await render(UserName, { id: 7 });
  expect(later.nativeElement.textContent).toBe('Ada');
  expectNoRequest();

  later.destroy();
  await wait(61_000);
  await render(UserName, { id: 7 });
  request(NAME);
});

it('keeps the wizard between two steps, and the cart for good', async () => {
  const visit = () => {
    const holder = TestBed.runInInjectionContext(createViewModelHolder);
    const held = { wizard: holder.get(WizardVm), cart: holder.get(CartVm) };
    holder.dispose();
    return held;
  };
  const first = visit();
  expect(visit().wizard).toBe(first.wizard);
  await wait(1000);
  expect(visit().wizard).not.toBe(first.wizard);
  expect(visit().cart).toBe(first.cart);
});

it('lets the guard pass only for a user that loads, and then asks no more', async () => {
  const secondRequest = (id: number) => {
    const requests = TestBed.inject(HttpTestingController).match(`/api/users/${id}/name`);
    expect(requests.map((it) => it.cancelled)).toEqual([true, false]);
    return requests[1];
  };
  await open([{ path: 'users/:id', canActivate: [userExists], children: [] }], '/users/8');
  await fail(secondRequest(8), 404);
  expect(url()).toBe('/');

  await go('/users/7');
  await answer(secondRequest(7), 'Ada');
  expect(url()).toBe('/users/7');

  await go('/away');
  await go('/users/7');
  expect(url()).toBe('/users/7');
});
