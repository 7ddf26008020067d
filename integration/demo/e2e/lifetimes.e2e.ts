import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, link, outlastProducts } from './helpers';
import { holderList, liveRow, loadList } from './inspector';
import { requests } from './request-log';

test('searches, shares one product, retries, and frees it while the cart stays', async ({
  page,
}) => {
  await page.getByLabel('Search').fill('nothing');
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await page.getByLabel('Fail requests').check();
  await page.getByLabel('Search').fill('tea');
  await expect(page.getByRole('alert')).toHaveText(/^\s*Something went wrong.\s*Retry\s*$/);
  await page.getByLabel('Fail requests').uncheck();
  await button(page, 'Retry').press('Enter');
  await expect(page.locator('.grid li')).toHaveCount(2);
  await expect(page.locator('app-catalogue-page')).toBeFocused();

  await button(page, 'Quick view of Green tea').click();
  await link(page, 'Green tea').click();
  await expect(page.getByRole('heading', { name: 'Green tea' })).toHaveCount(3);
  await expect.poll(() => requests(page, '/api/products/tea')).toHaveLength(1);
  await button(page, 'Add to cart').first().click();
  await expect(page.locator('.toast')).toHaveText('Added Green tea');
  await button(page, 'Close').click();

  await button(page, 'View models').press('Enter');
  const live = page.getByRole('list', { name: 'Live view models' });
  await expect(liveRow(page, 'ProductVm("tea")')).toContainText('kept 30 s');
  await liveRow(page, 'ProductVm("tea")').click();
  await expect(holderList(page)).toContainText('ProductPage (provider)');
  await expect(
    page.getByRole('img', { name: 'ProductVm("tea") holds StockVm("tea")' }),
  ).toBeAttached();
  await page.screenshot({ path: 'test-results/inspector.png' });
  await page.getByLabel('Filter').fill('vm');
  await expect(live).not.toContainText('SharedSignal');
  await page.getByRole('list', { name: 'Recent events' }).scrollIntoViewIfNeeded();
  await page.screenshot({ path: 'test-results/graph.png' });
  await link(page, 'Corner Shop').click();
  await outlastProducts(page);
  await expect(page.getByRole('list', { name: 'Recent events' })).toContainText(
    'disposed ProductVm("tea")',
  );
  await expect(live).not.toContainText('ProductVm');
  await expect(liveRow(page, 'CartVm')).toContainText('alive forever');
  await expect(link(page, 'Cart (1)')).toBeVisible();
});

test('moves the page and its children to a related product and back', async ({ page }) => {
  const expectProduct = async (name: string) => {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await expect(page.locator('app-product-details')).toContainText(name);
    await expect(page.locator('app-product-stock')).toContainText(`${name}: `);
    await expect(page.locator('app-product-reviews')).toContainText(name.toLowerCase());
  };
  await link(page, 'Stone mug').click();
  await expectProduct('Stone mug');
  const host = await page.locator('app-product-page').elementHandle();
  await link(page, 'Green tea').click();
  await expectProduct('Green tea');
  await page.screenshot({ path: 'test-results/product.png' });
  await page.goBack();
  await expectProduct('Stone mug');
  expect(await host!.evaluate((element) => element.isConnected)).toBe(true);
  for (const id of ['mug', 'tea']) {
    await expect.poll(() => requests(page, `/api/products/${id}`)).toHaveLength(1);
  }

  await button(page, 'View models').click();
  await expect(liveRow(page, 'ProductVm("tea")')).toContainText('ends in');
  await outlastProducts(page);
  await expect(liveRow(page, 'Vm("tea")')).toHaveCount(0);
  await expect(liveRow(page, 'ProductVm("mug")')).toBeVisible();
});

test('lets an ended view model be collected while the inspector is open', async ({ page }) => {
  await button(page, 'View models').click();
  await link(page, 'Stone mug').press('Enter');
  const live = page.getByRole('list', { name: 'Live view models' });
  await liveRow(page, 'ProductVm("mug")').click();
  await expect(loadList(page)).toContainText(/product.*success/);
  await page.evaluate(
    `void (window.watched = new WeakRef(ng.getComponent(document.querySelector('app-product-details')).vm()))`,
  );
  await link(page, 'Corner Shop').click();
  await outlastProducts(page);
  await expect(live).not.toContainText('ProductVm');
  const isCollected = async () => {
    await page.requestGC();
    return page.evaluate('!window.watched.deref()');
  };
  await expect.poll(isCollected).toBe(true);
});
