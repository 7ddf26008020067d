import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, cards, favourites, follow, link, render, settle, switchTo } from './helpers';
import {
  catalogueRequests,
  expectSent,
  productPageRequests,
  requests,
  searchRequest,
} from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

test('shows each account its own favourites, and nothing of the other meanwhile', async ({
  page,
}) => {
  await button(page, 'Like Stone mug').click();
  await page.getByLabel('Search').fill('mug');
  await button(page, 'Quick view of Stone mug').click();
  await settle(page);
  await button(page, 'Add to cart').click();
  await render(page);
  await expect(page.locator('.toast')).toHaveText('Added Stone mug');
  await expectSent(page, [
    'Home: PUT /api/favourites/mug',
    searchRequest({ search: 'mug' }),
    'Home: GET /api/products/mug',
    'Home: GET /api/stock/mug',
  ]);

  await switchTo(page, 'Office');
  await expect(favourites(page)).toHaveCount(0);
  await expect(cards(page)).toHaveCount(0);
  await expect(page.getByLabel('Search')).toHaveValue('');
  await expect(page.getByRole('complementary')).toBeHidden();
  await expect(page.locator('.toast')).toBeEmpty();
  await expect(link(page, 'Cart (0)')).toBeVisible();
  await page.clock.runFor(10_000);
  await expect(favourites(page)).toHaveText(['Iron teapot', 'Heather honey']);
  await expectSent(page, catalogueRequests('Office'));

  await switchTo(page, 'Home');
  await settle(page);
  await expect(favourites(page)).toHaveText(['Copper kettle', 'Stone mug']);
  await expectSent(page, catalogueRequests());
});

test('drops the draft on screen and the kept ones, and loads only the page that is shown', async ({
  page,
}) => {
  await follow(page, 'Stone mug');
  await page.getByLabel('Your review').fill('Kept.');
  await follow(page, 'Green tea');
  await page.getByLabel('Your review').fill('On screen.');
  await expectSent(page, [...productPageRequests('mug'), ...productPageRequests('tea')]);

  await switchTo(page, 'Office');
  await settle(page);
  await expect(page.getByLabel('Your review')).toHaveValue('');
  await expectSent(page, productPageRequests('tea', 'Office'));
  await follow(page, 'Stone mug');
  await expect(page.getByLabel('Your review')).toHaveValue('');
  await expectSent(page, productPageRequests('mug', 'Office'));
});

test('leaves only a new cart alive on the cart page, and sends nothing', async ({ page }) => {
  await follow(page, 'Stone mug');
  await button(page, 'Add to cart').click();
  await follow(page, 'Cart');
  await expect(page.locator('app-cart-page li')).toContainText('Stone mug');
  await expectSent(page, productPageRequests('mug'));

  await switchTo(page, 'Office');
  await expect(page.locator('app-cart-page li')).toHaveText('Your cart is empty.');
  await button(page, 'View models').click();
  await page.clock.runFor(10_000);
  const live = page.getByRole('list', { name: 'Live view models' });
  await expect(live).toContainText('CartVm');
  await expect(live).not.toContainText(/(Catalogue|Favourites|Product|Reviews|Stock)Vm/);
  await expectSent(page, []);
});

test('finishes the writes of the account that was left, and shows none of them', async ({
  page,
}) => {
  await follow(page, 'Stone mug');
  await button(page, 'Add to cart').click();
  await follow(page, 'Cart');
  await button(page, 'Pay').click();
  await link(page, 'Corner Shop').click();
  await render(page);
  await button(page, 'Like Stone mug').click();
  await page.getByLabel('Fail requests').check();
  await button(page, 'Like Green tea').click();
  await page.getByLabel('Fail requests').uncheck();
  await switchTo(page, 'Office');
  await settle(page);
  await expect(favourites(page)).toHaveText(['Iron teapot', 'Heather honey']);
  await expect(page.locator('.toast')).toBeEmpty();
  await expectSent(page, [
    ...productPageRequests('mug'),
    'Home: POST /api/orders',
    'Home: PUT /api/favourites/mug',
    'Home: PUT /api/favourites/tea',
    ...catalogueRequests('Office'),
    // A write that outlives its view model reloads the one that has taken its place.
    'Office: GET /api/favourites',
  ]);

  await switchTo(page, 'Home');
  await settle(page);
  await expect(favourites(page)).toHaveText(['Copper kettle', 'Stone mug']);
  await expectSent(page, catalogueRequests());
});

test('does not send a waiting change under the next account', async ({ page }) => {
  await button(page, 'Like Stone mug').dblclick();
  await switchTo(page, 'Office');
  await settle(page);
  await expect(favourites(page)).toHaveText(['Iron teapot', 'Heather honey']);
  await expect(page.locator('.toast')).toBeEmpty();
  expect(await requests(page, '/api/favourites/')).toEqual(['Home: PUT /api/favourites/mug']);
});

test('shows a review that lands after the switch under the account that wrote it', async ({
  page,
}) => {
  await follow(page, 'Stone mug');
  await page.getByLabel('Your review').fill('Sturdy.');
  await render(page);
  await expectSent(page, productPageRequests('mug'));
  await button(page, 'Post review').click();
  await switchTo(page, 'Office');
  await settle(page);
  await expect(page.locator('app-product-reviews li')).toHaveText([
    /Sample review/,
    'Home: Sturdy.',
  ]);
  await expectSent(page, [
    'Home: POST /api/reviews/mug',
    ...productPageRequests('mug', 'Office'),
    'Office: GET /api/products/mug',
    'Office: GET /api/reviews/mug',
  ]);
});
