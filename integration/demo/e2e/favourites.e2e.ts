import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, favourites, follow, link, render, settle } from './helpers';
import { catalogueRequests, expectSent } from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

test('shows changes before they are saved, and takes back only the one that fails', async ({
  page,
}) => {
  await button(page, 'Like Stone mug').click();
  await page.getByLabel('Fail requests').check();
  await button(page, 'Like Copper kettle').click();
  await render(page);
  await expect(favourites(page)).toHaveText(['Stone mug']);
  await expect(button(page, 'Like Copper kettle')).toHaveAttribute('aria-pressed', 'false');

  await settle(page);
  await expect(favourites(page)).toHaveText(['Copper kettle', 'Stone mug']);
  await expect(button(page, 'Like Copper kettle')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.toast')).toHaveText('Could not remove Copper kettle as a favourite.');
  // The two writes overlapped, so one reload follows them.
  await expectSent(page, [
    'Home: PUT /api/favourites/mug',
    'Home: DELETE /api/favourites/kettle',
    'Home: GET /api/favourites',
  ]);
});

test('tells of a failure after the visitor has left the catalogue', async ({ page }) => {
  await page.getByLabel('Fail requests').check();
  await button(page, 'Like Stone mug').click();
  await link(page, 'Cart').click();
  await render(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cart');
  await settle(page);
  await expect(page.locator('.toast')).toHaveText('Could not add Stone mug as a favourite.');
  await follow(page, 'Corner Shop');
  await expect(favourites(page)).toHaveText(['Copper kettle']);
  await expectSent(page, ['Home: PUT /api/favourites/mug']);
});
