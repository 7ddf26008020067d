import { expect } from '@playwright/test';
import { test } from './fixtures';
import { follow, link } from './helpers';
import { requests } from './request-log';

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
  const before = (await requests(page, '/api/stock')).length;
  await page.clock.runFor(10_000);
  await expect.poll(() => requests(page, '/api/stock')).toHaveLength(before);
  await setVisibility('visible');
  await page.clock.runFor(5000);
  expect((await requests(page, '/api/stock')).length).toBeGreaterThan(before + 1);
});

test.describe('with a paused clock', () => {
  test.use({ isClockPaused: true });
  test.beforeEach(({ page }) => follow(page, 'Stone mug'));

  test('marks a poll, and neither moves nor announces anything', async ({ page }) => {
    const stock = page.locator('app-product-stock');
    const look = async () => [await stock.locator('p').boundingBox(), await stock.ariaSnapshot()];
    await page.getByLabel('Delay').selectOption('2 s');
    await expect(stock.locator('.fetching')).toHaveCount(0);
    const before = await look();

    await page.clock.runFor(2000);
    await expect(stock.locator('.fetching')).toBeVisible();
    expect(await look()).toEqual(before);
    await expect(stock.locator('[role], [aria-live], [aria-busy]')).toHaveCount(0);
    await page.screenshot({
      path: 'test-results/poll.png',
      fullPage: true,
      animations: 'disabled',
    });

    await page.clock.runFor(2000);
    await expect(stock.locator('.fetching')).toHaveCount(0);
  });

  test('keeps the count through a failed poll, and recovers by itself', async ({ page }) => {
    const stock = page.locator('app-product-stock');
    await page.getByLabel('Fail requests').check();
    await page.clock.runFor(5000);
    await expect(stock).toContainText(/\d+ in stock/);
    await expect(stock.getByRole('alert')).toHaveText('The stock may be out of date.');
    await page.screenshot({ path: 'test-results/failed-poll.png', fullPage: true });

    await page.getByLabel('Fail requests').uncheck();
    await page.clock.runFor(5000);
    await expect(stock.getByRole('alert')).toHaveCount(0);
  });
});
