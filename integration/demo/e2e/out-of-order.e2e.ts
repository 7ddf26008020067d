import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';
import { button, favourites, render } from './helpers';
import { catalogueRequests, expectSent } from './request-log';

/** What Angular's debugging global shows of the backend's controls. */
declare const ng: {
  getComponent(host: Element): {
    backend: { data: { favourites(account: string): { name: string }[] } };
  };
};

test.use({ isClockPaused: true });
test.beforeEach(async ({ page }) => {
  await expectSent(page, catalogueRequests());
  await page.getByLabel('Answer out of order').check();
});

/** Reads the backend's own data, with no request and no view model in between. */
function savedFavourites(page: Page): Promise<string[]> {
  return page.locator('app-backend-controls').evaluate((host) => {
    const { data } = ng.getComponent(host).backend;
    return data.favourites('Home').map(({ name }) => name);
  });
}

async function toggle(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    await button(page, `Like ${name}`).click();
    await render(page);
  }
}

test('ends on the order in which the backend took two likes', async ({ page }) => {
  await toggle(page, 'Stone mug', 'Green tea');
  await expect(favourites(page)).toHaveText(['Copper kettle', 'Stone mug', 'Green tea']);
  await page.clock.runFor(10_000);
  const saved = await savedFavourites(page);
  expect(saved).toEqual(['Copper kettle', 'Green tea', 'Stone mug']);
  await expect(favourites(page)).toHaveText(saved);
});

test('sends a like and its undoing in order, and needs no reload', async ({ page }) => {
  await toggle(page, 'Stone mug', 'Stone mug');
  await expect(favourites(page)).toHaveText(['Copper kettle']);
  await expectSent(page, ['Home: PUT /api/favourites/mug']);
  await page.clock.runFor(10_000);
  expect(await savedFavourites(page)).toEqual(['Copper kettle']);
  await expect(favourites(page)).toHaveText(['Copper kettle']);
  await expectSent(page, ['Home: DELETE /api/favourites/mug']);
});

test("ends on the backend's favourites after many quick clicks", async ({ page }) => {
  const [kettle, mug, tea, pot] = ['Copper kettle', 'Stone mug', 'Green tea', 'Iron teapot'];
  await toggle(page, mug, tea, mug, kettle, pot, tea, mug, kettle, pot, pot);
  await page.clock.runFor(20_000);
  const saved = await savedFavourites(page);
  expect([...saved].sort()).toEqual([kettle, pot, mug]);
  await expect(favourites(page)).toHaveText(saved);
  await expect(page.locator('.grid [aria-pressed="true"]')).toHaveCount(saved.length);
});
