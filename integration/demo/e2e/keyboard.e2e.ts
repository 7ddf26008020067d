import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button } from './helpers';

test('works by keyboard at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  // Unlike a click, a key press does not wait for the button to be enabled.
  await expect(button(page, 'Like Stone mug')).toBeEnabled();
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
