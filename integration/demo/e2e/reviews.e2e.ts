import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, cards, follow, render, settle } from './helpers';
import {
  catalogueRequests,
  expectSent,
  productPageRequests,
  requests,
  searchRequest,
} from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

const POST = 'Home: POST /api/reviews/mug';
const STOCK = 'Home: GET /api/stock/mug';

test('counts a posted review on the page, in the quick view and in the catalogue', async ({
  page,
}) => {
  await button(page, 'More').click();
  await button(page, 'Quick view of Stone mug').click();
  await settle(page);
  await expectSent(page, [searchRequest({ page: 2 }), 'Home: GET /api/products/mug', STOCK]);
  await follow(page, 'Stone mug');
  await expect(page.locator('app-product-details')).toContainText(['1 review', '1 review']);
  // The stock's first poll falls in the next step.
  await page.getByLabel('Your review').fill('Sturdy.');
  await settle(page);
  await expectSent(page, ['Home: GET /api/reviews/mug', STOCK]);

  await button(page, 'Post review').dblclick();
  await render(page);
  await expect(page.locator('app-product-details')).toContainText(['2 reviews', '2 reviews']);
  await expect(page.locator('app-product-reviews li')).toHaveCount(1);
  await page.clock.runFor(500);
  await expect(page.locator('app-product-reviews li')).toHaveText([
    /Sample review/,
    'Home: Sturdy.',
  ]);
  await expect(page.getByLabel('Your review')).toHaveValue('');
  await expect(page.locator('app-product-details')).toContainText(['2 reviews', '2 reviews']);
  await expectSent(page, [POST]);
  await page.screenshot({ path: 'test-results/review.png', fullPage: true });

  await button(page, 'Close').click();
  await follow(page, 'Corner Shop');
  await expect(cards(page)).toHaveCount(24);
  await expect(cards(page).filter({ hasText: '2 reviews' })).toContainText(['Stone mug']);
  await expectSent(page, []);
});

test("opens a product's page with the catalogue's copy, before its own has come", async ({
  page,
}) => {
  await page.getByRole('link', { name: 'Stone mug' }).click();
  await render(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Stone mug');
  await expect(page.locator('app-product-details')).toContainText('1 review');
  await expect(page.getByLabel('Related products')).toBeHidden();
  await page.screenshot({ path: 'test-results/product-at-once.png' });
  await settle(page);
  await expect(page.getByLabel('Related products')).toBeVisible();
  await expectSent(page, productPageRequests('mug'));
});

test('keeps a draft for each product', async ({ page }) => {
  await follow(page, 'Stone mug');
  await page.getByLabel('Your review').fill('Sturdy.');
  await follow(page, 'Green tea');
  await expect(page.getByLabel('Your review')).toHaveValue('');
  await page.getByLabel('Your review').fill('  ');
  await follow(page, 'Stone mug');
  await expect(page.getByLabel('Your review')).toHaveValue('Sturdy.');
  await follow(page, 'Green tea');
  await expect(page.getByLabel('Your review')).toHaveValue('  ');
  await expect(button(page, 'Post review')).toBeDisabled();
  await expectSent(page, [
    ...productPageRequests('mug'),
    ...productPageRequests('tea'),
    STOCK,
    'Home: GET /api/stock/tea',
  ]);
});

test('takes the count back everywhere, keeps the draft and reloads nothing when posting fails', async ({
  page,
}) => {
  await follow(page, 'Stone mug');
  await page.getByLabel('Your review').fill('Sturdy.');
  await page.getByLabel('Fail requests').check();
  await render(page);
  await button(page, 'Post review').click();
  await page.getByLabel('Fail requests').uncheck();
  await render(page);
  await expect(page.locator('app-product-details')).toContainText('2 reviews');
  await page.clock.runFor(500);
  await expect(page.locator('app-product-details')).toContainText('1 review');
  await expect(page.getByRole('alert')).toHaveText('Your review was not posted. Please try again.');
  await expect(page.getByLabel('Your review')).toHaveValue('Sturdy.');
  await follow(page, 'Corner Shop');
  await expect(cards(page).filter({ hasText: 'Stone mug' })).toContainText('1 review');
  await expectSent(page, [...productPageRequests('mug'), POST]);
});

test('finishes a post after the visitor has gone back to the catalogue', async ({ page }) => {
  await follow(page, 'Stone mug');
  await page.getByLabel('Your review').fill('Sturdy.');
  await render(page);
  await button(page, 'Post review').click();
  await follow(page, 'Corner Shop');
  await expect(cards(page).filter({ hasText: '2 reviews' })).toContainText(['Stone mug']);
  await expectSent(page, [...productPageRequests('mug'), POST]);
  await follow(page, 'Stone mug');
  await expect(page.locator('app-product-details')).toContainText('2 reviews');
  await expect(page.locator('app-product-reviews li').last()).toHaveText('Home: Sturdy.');
  await expectSent(page, [STOCK]);
});

test('offers no form for a product that does not exist', async ({ page }) => {
  await page.goto('/products/missing');
  await settle(page);
  await expect(page.getByRole('alert')).toContainText([
    'Something went wrong.',
    'Something went wrong.',
  ]);
  await expect(page.getByLabel('Your review')).toBeHidden();
  expect((await requests(page)).sort()).toEqual([
    'Home: GET /api/products/missing',
    'Home: GET /api/reviews/missing',
  ]);
});
