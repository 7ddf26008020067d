import { expect } from '@playwright/test';
import { click, open, test } from './support';

declare const fromServer: Element | null;

test("an activity's signals render on the server, hydrate, and go on working", async ({ page }) => {
  await page.addInitScript(() => {
    // Parsing has ended, and no module has run yet.
    const note = () =>
      Object.assign(window, { fromServer: document.querySelector('app-activity button') });
    document.addEventListener('readystatechange', note, { once: true });
  });
  await open(page, '/activity');
  expect(await page.evaluate(() => fromServer?.isConnected)).toBe(true);
  await expect(page.locator('#answer')).toHaveText('server');

  await click(page, 'Refresh');
  await expect(page.locator('#answer')).toHaveText('browser');
  await expect(page.locator('#busy')).toHaveCount(0);
  // The button gave way to the busy text meanwhile.
  expect(await page.evaluate(() => fromServer?.isConnected)).toBe(false);
});
