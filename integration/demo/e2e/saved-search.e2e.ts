import { expect } from '@playwright/test';
import { test } from './fixtures';
import { cards, link } from './helpers';

declare let transitions: number;

test('searches without a view transition, and opens a result with one', async ({ page }) => {
  await expect(cards(page)).toHaveCount(12);
  await page.evaluate(() => {
    Object.assign(window, { transitions: 0 });
    const start = document.startViewTransition.bind(document);
    document.startViewTransition = (update) => {
      transitions++;
      return start(update);
    };
  });

  const search = page.getByLabel('Search');
  await search.pressSequentially('tea', { delay: 50 });
  await expect(page).toHaveURL('/?q=tea');
  await expect(cards(page)).toHaveCount(2);
  await expect(search).toBeFocused();
  expect(await page.evaluate(() => transitions)).toBe(0);

  await link(page, 'Green tea').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Green tea');
  expect(await page.evaluate(() => transitions)).toBe(1);

  await page.goBack();
  await expect(search).toHaveValue('tea');
  await expect(cards(page)).toHaveCount(2);
});
