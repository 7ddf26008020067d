import type { Locator, Page } from '@playwright/test';

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name });
export const link = (page: Page, name: string): Locator => page.getByRole('link', { name });
export const cards = (page: Page): Locator => page.locator('.grid li');
export const favourites = (page: Page): Locator => page.locator('app-favourites-list .badge');

export const outlastProducts = (page: Page): Promise<void> => page.clock.fastForward(31_000);

/** Runs a paused clock long enough to render, but not for the backend to answer. */
export const render = (page: Page): Promise<void> => page.clock.runFor(50);

/** Runs a paused clock long enough for three answers in a row, but not for the next stock poll. */
export const settle = (page: Page): Promise<void> => page.clock.runFor(1200);

/** Follows a link while the clock is paused. */
export async function follow(page: Page, name: string): Promise<void> {
  await link(page, name).click();
  await settle(page);
}

export async function switchTo(page: Page, account: string): Promise<void> {
  await page.getByLabel('Account').selectOption(account);
  await render(page);
}

/** Goes back while the clock is paused. */
export async function back(page: Page): Promise<void> {
  await page.goBack();
  await settle(page);
}
