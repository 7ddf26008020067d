import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';
import { button, follow, link, render, settle, switchTo } from './helpers';
import { liveRow } from './inspector';
import { catalogueRequests, expectSent, productPageRequests, requests } from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

const progress = (page: Page) => page.locator('header .progress');
const tab = (page: Page, name: string) => page.getByRole('tab', { name });

/** For a part whose code is loaded on demand, which takes real time. */
async function untilShown(page: Page, text: string): Promise<void> {
  await expect.poll(() => render(page).then(() => page.getByText(text).count())).toBeGreaterThan(0);
}

test.describe("a product's page", () => {
  test.beforeEach(async ({ page }) => {
    await follow(page, 'Stone mug');
    await expectSent(page, productPageRequests('mug'));
  });

  test('reloads all its parts with one button, and shows that in the header', async ({ page }) => {
    await expect(progress(page)).not.toHaveClass(/busy/);
    await button(page, 'Refresh').click();
    await render(page);
    await expect(progress(page)).toHaveClass(/busy/);
    await page.screenshot({ path: 'test-results/refresh.png', animations: 'disabled' });
    await settle(page);
    await expect(progress(page)).not.toHaveClass(/busy/);
    await expectSent(page, productPageRequests('mug'));
  });

  test('polls for a tab only while it is shown, and refreshes it on return', async ({ page }) => {
    const count = async (resource: string) => (await requests(page, resource)).length;
    await tab(page, 'Reviews').press('ArrowRight');
    await untilShown(page, 'at the counter');
    await expect(tab(page, 'Pickup')).toBeFocused();
    await page.clock.runFor(3500);
    expect(await count('/pickup/')).toBe(2);

    await button(page, 'Refresh').click();
    await settle(page);
    expect([await count('/pickup/'), await count('/reviews/')]).toEqual([3, 1]);
    await tab(page, 'Reviews').click();
    await page.clock.runFor(10_000);
    expect([await count('/pickup/'), await count('/reviews/')]).toEqual([3, 2]);
    await tab(page, 'Pickup').click();
    await render(page);
    expect(await count('/pickup/')).toBe(4);

    await button(page, 'View models').click();
    await render(page);
    await liveRow(page, 'ReviewsVm("mug")').click();
    await render(page);
    await expect(page.getByText('Paused by a region')).toBeVisible();
    await liveRow(page, 'ProductVm("mug")').click();
    await render(page);
    await page.getByLabel('Entities of product').getByRole('button', { name: 'mug' }).click();
    await render(page);
    await expect(page.getByLabel('States with a copy')).toContainText('CatalogueVm products');
    await page.screenshot({ path: 'test-results/entities.png' });
  });
});

test.describe('the form for the details of an account', () => {
  const status = (page: Page) => page.locator('form').getByRole('status');
  const warnsBeforeUnload = (page: Page) =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

  test.beforeEach(async ({ page }) => {
    await link(page, 'Your details').click();
    await untilShown(page, 'No changes');
  });

  test('keeps what is typed during a save, and takes the rest from the server', async ({
    page,
  }) => {
    await page.getByLabel('Name').fill(' Cottage ');
    await button(page, 'Save').click();
    await page.getByLabel('Town').fill('Newtown');
    await settle(page);
    await expect(page.getByLabel('Name')).toHaveValue('Cottage');
    await expect(page.getByLabel('Town')).toHaveValue('Newtown');
    await expect(status(page)).toHaveText('Unsaved changes');
    await button(page, 'Discard changes').click();
    await render(page);
    await expect(page.getByLabel('Town')).toHaveValue('Sampleton');
    await expect(status(page)).toHaveText('No changes');
  });

  test('asks before unsaved changes are left', async ({ page }) => {
    await page.getByLabel('Town').fill('Newtown');
    page.once('dialog', (dialog) => dialog.dismiss());
    await follow(page, 'Corner Shop');
    await expect(page.getByLabel('Town')).toHaveValue('Newtown');
    page.once('dialog', (dialog) => dialog.accept());
    await follow(page, 'Corner Shop');
    await expect(page.getByLabel('Search')).toBeVisible();
    expect(await warnsBeforeUnload(page)).toBe(false);
  });

  test('warns before the tab is closed while a save is open, also on another page', async ({
    page,
  }) => {
    expect(await warnsBeforeUnload(page)).toBe(false);
    await button(page, 'Save').click();
    await link(page, 'Cart').click();
    await render(page);
    await expect(page.getByText('Your cart is empty.')).toBeVisible();
    expect(await warnsBeforeUnload(page)).toBe(true);
    await settle(page);
    expect(await warnsBeforeUnload(page)).toBe(false);
  });

  test('shows the next account nothing of what was typed', async ({ page }) => {
    await page.getByLabel('Town').fill('Newtown');
    await switchTo(page, 'Office');
    await settle(page);
    await expect(page.getByLabel('Name')).toHaveValue('Office');
    await expect(page.getByLabel('Town')).toHaveValue('Sampleton');
  });
});
