import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button } from './helpers';
import { SCENES, show } from './scenes';

// UPDATE_PICTURE=1 npx playwright test --project demo readme-picture
test.skip(!process.env['UPDATE_PICTURE'], 'Overwrites docs/demo.png, so it runs only when asked.');
test.use({ viewport: { width: 1280, height: 800 } });

test('takes the picture for the README', async ({ page }) => {
  await show(page, SCENES['catalogue with data']);
  await button(page, 'View models').click();
  await expect(page.locator('vm-inspector').getByText('CatalogueVm').first()).toBeVisible();
  await page.screenshot({ path: 'docs/demo.png', animations: 'disabled' });
});
