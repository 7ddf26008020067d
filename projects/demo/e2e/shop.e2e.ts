import { expect, type Page, test } from '@playwright/test';

const button = (page: Page, name: string) => page.getByRole('button', { name });
const link = (page: Page, name: string) => page.getByRole('link', { name });
const requests = (page: Page, text: string) => page.locator('details li', { hasText: text });
const outlastProducts = (page: Page) => page.clock.fastForward(31_000);

let errors: string[];
test.beforeEach(async ({ page }) => {
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.clock.install();
  await page.goto('/');
});
test.afterEach(() => expect(errors).toEqual([]));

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
  await expect(requests(page, '/api/products/tea')).toHaveCount(1);
  await button(page, 'Add to cart').first().click();
  await expect(page.locator('.toast')).toHaveText('Added Green tea');
  await button(page, 'Close').click();

  await button(page, 'View models').press('Enter');
  const live = page.getByRole('list', { name: 'Live view models' });
  await expect(live).toContainText(
    /ProductVm\("tea"\)\s*shared, kept 30000 ms\s*Held by: ProductPage/,
  );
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
  await expect(live).toContainText(/CartVm\s*alive forever/);
  await expect(link(page, 'Cart (1)')).toBeVisible();
});

test('moves the page and its children to a related product and back', async ({ page }) => {
  const live = page.getByRole('list', { name: 'Live view models' });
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
    await expect(requests(page, `/api/products/${id}`)).toHaveCount(1);
  }

  await button(page, 'View models').click();
  await expect(live).toContainText(/ProductVm\("tea"\)\s*ends in/);
  await outlastProducts(page);
  await expect(live).not.toContainText('Vm("tea")');
  await expect(live).toContainText('ProductVm("mug")');
});

test('shows a failed checkout, and orders once on a double click', async ({ page }) => {
  await link(page, 'Stone mug').click();
  await button(page, 'Add to cart').click();
  await link(page, 'Cart').click();
  await page.getByLabel('Fail requests').check();
  const pay = button(page, 'Pay');
  await pay.hover();
  await page.mouse.down();
  await expect(pay).toHaveCSS('background-color', 'rgb(4, 47, 46)');
  await page.mouse.up();
  await expect(page.getByRole('alert')).toContainText('did not go through');
  await expect(page.locator('.badge')).toHaveText('Order failed');
  await page.getByLabel('Fail requests').uncheck();
  await pay.dblclick();
  await expect(page.getByText('Your order is number 1.')).toBeVisible();
  await expect(requests(page, 'POST')).toHaveCount(2);
});

test('finishes an order after the visitor has left the cart', async ({ page }) => {
  await link(page, 'Stone mug').click();
  await button(page, 'Add to cart').click();
  await link(page, 'Cart').click();
  await page.getByLabel('Delay').selectOption('2 s');
  await button(page, 'Pay').click();
  await link(page, 'Corner Shop').click();
  await expect(page.locator('.toast')).toHaveText('Order 1 is placed');
  await expect(link(page, 'Cart (0)')).toBeVisible();
});

test('works by keyboard at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await button(page, 'Like Stone mug').press('Space');
  await expect(page.getByText('Favourites:')).toContainText('Stone mug');
  await button(page, 'Quick view of Stone mug').press('Enter');
  await expect(page.getByRole('complementary')).toBeFocused();
  await expect(page.getByText('in stock')).toBeVisible();
  await page.screenshot({ path: 'test-results/phone.png' });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Quick view of Stone mug')).toBeFocused();
});

test('stops polling the stock while the page is hidden', async ({ page }) => {
  const setVisibility = (value: string) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await link(page, 'Stone mug').click();
  await expect(page.getByText('in stock')).toBeVisible();
  await setVisibility('hidden');
  await page.clock.runFor(100);
  const before = await requests(page, '/api/stock').count();
  await page.clock.runFor(10_000);
  await expect(requests(page, '/api/stock')).toHaveCount(before);
  await setVisibility('visible');
  await page.clock.runFor(5000);
  expect(await requests(page, '/api/stock').count()).toBeGreaterThan(before + 1);
});

test('lets an ended view model be collected while the inspector is open', async ({ page }) => {
  await button(page, 'View models').click();
  await link(page, 'Stone mug').press('Enter');
  const live = page.getByRole('list', { name: 'Live view models' });
  await expect(live).toContainText('product: success');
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
