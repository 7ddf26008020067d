import { expect } from '@playwright/test';
import { test } from './fixtures';
import { link } from './helpers';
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
