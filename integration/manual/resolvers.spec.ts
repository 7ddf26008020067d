import { timer } from 'rxjs';
import { answer, expectNoRequest, go, open, request, texts, url, wait } from './harness';
import { route } from './product-route';

const NAME = 'GET /api/products/7/name';

beforeEach(() =>
  open([{ ...route, resolve: { ...route.resolve, slow: () => timer(1000) } }], '/products/7'),
);

it('sends the request during the navigation, and opens the page without waiting for it', async () => {
  const early = request(NAME);
  expect(url()).toBe('/');
  await wait(1000);
  expect(texts('vm-loading')).toHaveLength(1);

  await answer(early, 'Tea');
  expect(texts('h1')).toEqual(['Tea']);
  expectNoRequest();
});

it('releases the instance if the navigation is cancelled', async () => {
  await go('/away');
  await wait(1000);
  expect(request(NAME).cancelled).toBe(true);
});
