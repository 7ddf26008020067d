import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';

test.beforeEach(async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.goto('/regions');
  await expect.poll(() => page.clock.runFor(10).then(() => page.locator('#first').count())).toBe(1);
});

async function press(page: Page, text: string): Promise<void> {
  await page.getByText(text, { exact: true }).dispatchEvent('click');
  await page.clock.runFor(200);
}

const loads = async (page: Page, id: string) => Number(await page.locator(`#${id}`).textContent());

test('a hidden tab and a closed panel do not poll, and catch up when they are shown', async ({
  page,
}) => {
  await page.clock.runFor(5500);
  expect([await loads(page, 'first'), await loads(page, 'panel')]).toEqual([6, 1]);
  await press(page, 'Second');
  expect(await loads(page, 'second')).toBe(2);
  await press(page, 'Panel');
  expect(await loads(page, 'panel')).toBe(2);
  await page.clock.runFor(5000);
  await press(page, 'First');
  expect([await loads(page, 'first'), await loads(page, 'panel')]).toEqual([7, 7]);
});

test('a dialog belongs to the region of its container', async ({ page }) => {
  await press(page, 'Open');
  expect(await loads(page, 'dialog')).toBe(1);
  await press(page, 'Refresh');
  expect([await loads(page, 'dialog'), await loads(page, 'panel')]).toEqual([2, 1]);
});
