import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, cards, link } from './helpers';
import { SCENES, show } from './scenes';

test('keeps the header on one line at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  const brand = (await link(page, 'Corner Shop').boundingBox())!;
  for (const control of [page.getByLabel('Account'), link(page, 'Cart')]) {
    await expect(control).toBeInViewport({ ratio: 1 });
    expect((await control.boundingBox())!.y).toBeLessThan(brand.y + brand.height / 2);
  }
});

for (const width of [1280, 360]) {
  test(`opens the quick view in sight far down the list, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    await button(page, 'More').click();
    await button(page, 'Quick view of Coral mug').click();
    await expect(button(page, 'Add to cart')).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Close')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(720);
    if (width === 1280) await expect(link(page, 'Coral mug')).toBeInViewport();
    await page.screenshot({ path: `test-results/quick-view-${width}.png` });
  });
}

test('leads from an empty search back to all products, and keeps the focus', async ({ page }) => {
  await show(page, SCENES['catalogue empty']);
  await button(page, 'Show all products').press('Enter');
  await expect(cards(page)).toHaveCount(12);
  await expect(page.locator('app-catalogue-page')).toBeFocused();
});

test('retries in the quick view, and keeps the focus there', async ({ page }) => {
  await show(page, SCENES['quick view failed']);
  await page.getByLabel('Fail requests').uncheck();
  await button(page, 'Retry').press('Enter');
  await expect(page.getByRole('complementary')).toContainText('Stone mug');
  await expect(page.getByRole('complementary')).toBeFocused();
});
