import type { Page } from '@playwright/test';
import { settle } from './helpers';
import { forgetSent } from './request-log';

/** Reloads while the clock is paused. */
export async function reload(page: Page, wait = settle): Promise<void> {
  await page.reload();
  forgetSent(page);
  await wait(page);
}

/** Opens a URL in another tab of the same browser, while the clock is paused. */
export async function openTab(page: Page, url: string): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto(url);
  await settle(tab);
  return tab;
}
