import { expect } from '@playwright/test';
import { test } from './fixtures';
import { back, button, cards, follow, render, settle } from './helpers';
import { catalogueRequests, expectSent, productPageRequests, searchRequest } from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

test('pages to the end, with one request a page even on a double click', async ({ page }) => {
  await expect(cards(page)).toHaveCount(12);
  await page.screenshot({ path: 'test-results/catalogue.png', fullPage: true });
  for (const next of [2, 3, 4, 5, 6]) {
    await button(page, 'More').dblclick();
    await settle(page);
    await expectSent(page, [searchRequest({ page: next })]);
  }
  await expect(cards(page)).toHaveCount(66);
  await expect(button(page, 'More')).toBeHidden();
});

test('keeps the list when a page fails, and asks for that page again', async ({ page }) => {
  await page.getByLabel('Fail requests').check();
  await button(page, 'More').click();
  await settle(page);
  await expect(page.getByRole('alert')).toHaveText('The next products did not load.');
  await expect(cards(page)).toHaveCount(12);
  await page.getByLabel('Fail requests').uncheck();
  await button(page, 'More').click();
  await settle(page);
  await expect(cards(page)).toHaveCount(24);
  await expect(page.getByRole('alert')).toBeHidden();
  await expectSent(page, [searchRequest({ page: 2 }), searchRequest({ page: 2 })]);
});

test('starts from the first page for a new sort or search', async ({ page }) => {
  await button(page, 'More').click();
  await settle(page);
  await page.getByLabel('Sort by').selectOption('Name');
  await settle(page);
  await expect(cards(page)).toHaveCount(12);
  await expect(cards(page).first()).toContainText('Amber cloth');
  await expectSent(page, [searchRequest({ page: 2 }), searchRequest({ sort: 'name' })]);

  await page.getByLabel('Sort by').selectOption('Price');
  await settle(page);
  await expect(cards(page).first()).toContainText('Amber oolong');
  await expectSent(page, [searchRequest({ sort: 'price' })]);

  for (const text of ['t', 'te', 'tea']) {
    await page.getByLabel('Search').fill(text);
    await render(page);
  }
  await settle(page);
  await expect(cards(page).getByRole('link')).toHaveText(['Green tea', 'Iron teapot']);
  await expectSent(page, [searchRequest({ search: 'tea', sort: 'price' })]);
});

test('comes back to the same pages, and reloads them only once they are stale', async ({
  page,
}) => {
  const pages = [1, 2].map((page) => searchRequest({ sort: 'name', page }));
  await page.getByLabel('Sort by').selectOption('Name');
  await settle(page);
  await button(page, 'More').click();
  await settle(page);
  await follow(page, 'Amber mug');
  await back(page);
  await expect(page.getByLabel('Sort by')).toHaveValue('name');
  await expect(cards(page)).toHaveCount(24);
  await expectSent(page, [...pages, ...productPageRequests('amber-mug')]);

  await follow(page, 'Cart');
  await page.clock.fastForward(61_000);
  await expectSent(page, []);
  await back(page);
  await expect(cards(page)).toHaveCount(24);
  await expectSent(page, pages);
});
