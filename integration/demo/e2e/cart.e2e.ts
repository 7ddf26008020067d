import { expect } from '@playwright/test';
import { test } from './fixtures';
import { button, link } from './helpers';
import { requests } from './request-log';

test('shows a failed checkout, and orders once on a double click', async ({ page }) => {
  await link(page, 'Stone mug').click();
  await button(page, 'Add to cart').click();
  await link(page, 'Cart').click();
  await page.getByLabel('Fail requests').check();
  const pay = button(page, 'Pay');
  await pay.hover();
  await page.mouse.down();
  await expect(pay).toHaveCSS('background-color', 'rgb(4, 47, 46)');
  await page.mouse.up();
  await expect(page.getByRole('alert')).toContainText('did not go through');
  await expect(page.locator('.badge')).toHaveText('Order failed');
  await page.getByLabel('Fail requests').uncheck();
  await pay.dblclick();
  await expect(page.getByText('Your order is number 1.')).toBeVisible();
  await expect.poll(() => requests(page, 'POST')).toHaveLength(2);
});

test('finishes an order after the visitor has left the cart', async ({ page }) => {
  await link(page, 'Stone mug').click();
  await button(page, 'Add to cart').click();
  await link(page, 'Cart').click();
  await page.getByLabel('Delay').selectOption('2 s');
  await button(page, 'Pay').click();
  await link(page, 'Corner Shop').click();
  await expect(page.locator('.toast')).toHaveText('Order 1 is placed');
  await expect(link(page, 'Cart (0)')).toBeVisible();
});
