import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, link } from './helpers';
import { holderList, liveRow } from './inspector';
import { SCENES, show } from './scenes';

// UPDATE_PICTURE=1 npx playwright test readme-picture --project demo
test.skip(!process.env['UPDATE_PICTURE'], 'Overwrites docs/demo.png, so it runs only when asked.');
test.use({ viewport: { width: 1280, height: 940 } });

test('takes the picture for the README', async ({ page }) => {
  await show(page, SCENES['catalogue with data']);
  await link(page, 'Iron teapot').click();
  await expect(page.getByText('in stock')).toBeVisible();
  await button(page, 'View models').click();
  await liveRow(page, 'ProductVm("pot")').click();
  await expect(holderList(page)).toBeVisible();
  await page.screenshot({ path: 'docs/demo.png', animations: 'disabled' });
});
