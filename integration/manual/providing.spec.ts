import { answer, click, expectNoRequest, go, open, render, texts, wait } from './harness';
import { ProductCard } from './product-card';
import { routes } from './product-page';
import { Quantity } from './quantity';

it('moves the page and its child to the product of the route', async () => {
  await open(routes, '/products/1');
  await answer('GET /api/products/1', { name: 'Tea', price: 3 });
  expect(texts('h1, app-price')).toEqual(['Tea', '3']);

  await go('/products/2');
  expect(texts('h1, app-price')).toEqual(['']);
  await answer('GET /api/products/2', { name: 'Milk', price: 1 });
  expect(texts('h1, app-price')).toEqual(['Milk', '1']);
});

it('builds nothing for a card with no id, and then follows the input', async () => {
  const card = await render(ProductCard);
  expect(card.nativeElement.textContent).toContain('Choose a product.');
  expectNoRequest();

  for (const price of [3, 1]) {
    card.componentRef.setInput('id', `p${price}`);
    await wait();
    await answer(`GET /api/products/p${price}`, { price });
    expect(texts('app-price')).toEqual([`${price}`]);
  }
});

it('gives each picker its own count, which stays when the price changes', async () => {
  const first = await render(Quantity, { price: 3 });
  await render(Quantity, { price: 5 });
  await click('3');
  expect(texts('button')).toEqual(['6', '5']);
  first.componentRef.setInput('price', 4);
  await wait();
  expect(texts('button')).toEqual(['8', '5']);
});
