import { answer, click, fail, find, render, texts, wait } from './harness';
import { ProductPage } from './product-page';
import { Team } from './team';

it('shows the view of each status', async () => {
  const { users } = (await render(Team)).componentInstance['vm']();
  expect(texts('p')).toEqual(['Loading the team…']);
  await fail('GET /api/users');
  expect(find('[role=alert]').textContent).toContain('The team did not load.');

  await click('Try again');
  await answer('GET /api/users', []);
  expect(texts('p')).toEqual(['Nobody has joined yet.']);

  void users.reload();
  await answer('GET /api/users', ['Ada']);
  expect(texts('p, li')).toEqual(['Ada']);
});

it('keeps the list during a later load, and replaces it if that load fails', async () => {
  const { users } = (await render(Team)).componentInstance['vm']();
  await answer('GET /api/users', ['Ada']);
  const list = find('ul');

  void users.reload();
  await wait();
  expect(find('[aria-busy=true]')).toBe(list);
  await fail('GET /api/users');
  expect(texts('li, button')).toEqual(['Try again']);
});

it('tells a 404 from another failure', async () => {
  await render(ProductPage);
  await fail('GET /api/products/7', 500);
  expect(find('[role=alert]').textContent).toContain('The product did not load.');

  await click('Try again');
  await fail('GET /api/products/7', 404);
  expect(texts('[role=alert], button')).toEqual(['There is no such product.']);
});
