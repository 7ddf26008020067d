import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';
import { back, button, cards, follow, link, render, settle, switchTo } from './helpers';
import { openTab, reload } from './page-loads';
import {
  catalogueRequests,
  expectSent,
  productPageRequests,
  requests,
  searchRequest,
} from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

const FAVOURITES = 'Home: GET /api/favourites';
const PAGES = [1, 2, 3].map((page) => searchRequest({ sort: 'name', page }));
const scrollTop = (page: Page) => page.evaluate(() => scrollY);

/** Sorts by name, loads three pages and scrolls to a product of the third. Returns the position. */
async function browse(page: Page) {
  await page.getByLabel('Sort by').selectOption('Name');
  await settle(page);
  for (const count of [24, 36]) {
    await button(page, 'More').click();
    await settle(page);
    await expect(cards(page)).toHaveCount(count);
  }
  await link(page, 'Fern mug').evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await expectSent(page, PAGES);
  const top = await scrollTop(page);
  expect(top).toBeGreaterThan(1500);
  return top;
}

async function expectRestored(page: Page, top: number) {
  await expect(page.getByLabel('Sort by')).toHaveValue('name');
  await expect(cards(page)).toHaveCount(36);
  await expect.poll(() => scrollTop(page)).toBe(top);
}

test('runs with zone.js in the zone project alone', async ({ page }, { project }) => {
  expect(await page.evaluate(() => 'Zone' in window)).toBe(project.name === 'demo-zone');
});

test('puts the search and the sort in a link that opens the same list', async ({ page }) => {
  const entries = await page.evaluate(() => history.length);
  await page.getByLabel('Search').fill('tea');
  await page.getByLabel('Sort by').selectOption('Price');
  await settle(page);
  await expect(page).toHaveURL('/?q=tea&sort=price');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const tab = await openTab(page, page.url());
  await expect(tab.getByLabel('Search')).toHaveValue('tea');
  await expect(tab.getByLabel('Sort by')).toHaveValue('price');
  await expect(cards(tab).getByRole('link')).toHaveText(['Green tea', 'Iron teapot']);
  await expectSent(tab, [searchRequest({ search: 'tea', sort: 'price' }), FAVOURITES]);
});

test('takes an unknown sort in a link for the default', async ({ page }) => {
  const tab = await openTab(page, '/?sort=weight');
  await expect(tab.getByLabel('Sort by')).toHaveValue('featured');
  await expectSent(tab, catalogueRequests());
});

test('comes back to the pages and the position without a request', async ({ page }) => {
  const top = await browse(page);
  await follow(page, 'Fern mug');
  expect(await scrollTop(page)).toBe(0);
  await back(page);
  await expectRestored(page, top);
  await expectSent(page, productPageRequests('fern-mug'));
});

test('fetches each page once after a reload, and returns to the position', async ({ page }) => {
  const top = await browse(page);
  await reload(page);
  await expectRestored(page, top);
  await expectSent(page, [...PAGES, FAVOURITES]);
});

test('keeps the position through a reload that interrupts the loading', async ({ page }) => {
  const top = await browse(page);
  await reload(page, () => page.clock.runFor(450));
  await expect(cards(page)).toHaveCount(12);
  await reload(page);
  await expectRestored(page, top);
});

test('comes back from a product page that was reloaded', async ({ page }) => {
  const top = await browse(page);
  await follow(page, 'Fern mug');
  await reload(page);
  await back(page);
  await expectRestored(page, top);
  await expectSent(page, [...productPageRequests('fern-mug'), ...PAGES, FAVOURITES]);
});

test('gives each history entry its own list', async ({ page }) => {
  const top = await browse(page);
  // A real click would scroll to the header first.
  await link(page, 'Corner Shop').dispatchEvent('click');
  await settle(page);
  await expect(page.getByLabel('Sort by')).toHaveValue('featured');
  await expect(cards(page)).toHaveCount(12);
  expect(await scrollTop(page)).toBe(0);
  await expectSent(page, [searchRequest()]);

  await back(page);
  await settle(page);
  await expectRestored(page, top);
  await expectSent(page, PAGES);
});

test('stops at a page that fails, and goes on when asked', async ({ page }) => {
  await browse(page);
  await reload(page, render);
  await page.getByLabel('Fail requests').check();
  await settle(page);
  await expect(page.getByRole('alert')).toHaveText('The next products did not load.');
  await expectSent(page, [PAGES[0], PAGES[1], FAVOURITES]);
  await page.getByLabel('Fail requests').uncheck();
  await button(page, 'More').click();
  await settle(page);
  await expect(cards(page)).toHaveCount(36);
  await expectSent(page, [PAGES[1], PAGES[2]]);
});

test('forgets the pages and the position of the account that was left', async ({ page }) => {
  await browse(page);
  await follow(page, 'Fern mug');
  await switchTo(page, 'Office');
  await reload(page);
  await back(page);
  await expect(cards(page)).toHaveCount(12);
  expect(await scrollTop(page)).toBe(0);
  expect(await requests(page, 'page=')).toEqual([
    searchRequest({ account: 'Office', sort: 'name' }),
  ]);
});
