import { TestBed } from '@angular/core/testing';
import { createViewModelHolder, query } from 'ngx-view-model';
import { Subject } from 'rxjs';
import { answer, click, expectNoRequest, fail, render, request, texts, wait } from './harness';
import { ProductReviewsVm } from './product-reviews-vm';
import { Reviews } from './reviews';

const NEW = 'GET /api/reviews?sort=new';
const TOP = 'GET /api/reviews?sort=top';

it('loads when shown, and keeps the old reviews while another order loads', async () => {
  await render(Reviews);
  await answer(NEW, ['Late', 'Great']);
  await click('Best first');
  expect(texts('[aria-busy=true] li')).toEqual(['Late', 'Great']);
  await answer(TOP, ['Great', 'Late']);
  expect(texts('[aria-busy=false] li')).toEqual(['Great', 'Late']);
});

it('cancels the request for the older order', async () => {
  await render(Reviews);
  await click('Best first');
  expect(request(NEW).cancelled).toBe(true);
  expect(request(TOP).cancelled).toBe(false);
});

it('offers to retry a failed load', async () => {
  await render(Reviews);
  await fail(NEW);
  await click('Retry');
  await answer(NEW, ['Great']);
  expect(texts('li')).toEqual(['Great']);
});

it('shows kept reviews at once, and reloads them quietly if they are old', async () => {
  const REVIEWS = 'GET /api/products/7/reviews?sort=new';
  let holder = TestBed.runInInjectionContext(createViewModelHolder);
  const returnAfter = async (ms: number) => {
    holder.dispose();
    await wait(ms);
    expectNoRequest();
    holder = TestBed.runInInjectionContext(createViewModelHolder);
    const vm = holder.get(ProductReviewsVm, { key: 7 });
    await wait();
    return vm.reviews;
  };
  holder.get(ProductReviewsVm, { key: 7 });
  await answer(REVIEWS, ['Great']);

  await returnAfter(10_000);
  const reviews = await returnAfter(120_000);
  expect([reviews.status(), reviews.value()]).toEqual(['success', ['Great']]);
  await answer(REVIEWS, ['Late', 'Great']);
  expect(reviews.value()).toEqual(['Late', 'Great']);
});

it('keeps the status during every load with `showLoading: false`', async () => {
  const server = new Subject<string>();
  const state = TestBed.runInInjectionContext(() =>
    query({ loader: () => server, showLoading: false }),
  );
  await wait();
  expect(state.status()).toBe('initial');
  server.next('Great');
  void state.reload();
  expect(state.status()).toBe('success');
});
