import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';
import { button, favourites, follow, link, render, settle, switchTo } from './helpers';
import { openTab, reload } from './page-loads';
import { catalogueRequests, expectSent, productPageRequests, requests } from './request-log';

test.use({ isClockPaused: true });
test.beforeEach(({ page }) => expectSent(page, catalogueRequests()));

const draft = (page: Page) => page.getByLabel('Your review');
const storedNames = (page: Page) => page.evaluate(() => Object.keys(localStorage).sort());

/** A paused tab renders what another has stored only when its clock runs. */
async function expectCart(page: Page, count: number) {
  await expect(async () => {
    await render(page);
    expect(await link(page, 'Cart').textContent()).toBe(`Cart (${count})`);
  }).toPass();
}

async function addMugAndDraft(page: Page) {
  await follow(page, 'Stone mug');
  await button(page, 'Add to cart').click();
  await draft(page).fill('Sturdy.');
  await render(page);
}

test('keeps the cart through a reload, until it is ordered', async ({ page }) => {
  await addMugAndDraft(page);
  await follow(page, 'Cart');
  await reload(page);
  await expect(page.locator('app-cart-page li')).toHaveText('Stone mug, $14.00');
  await expectSent(page, []);
  await button(page, 'Pay').click();
  await settle(page);
  await reload(page);
  await expect(page.locator('app-cart-page li')).toHaveText('Your cart is empty.');
});

test('keeps a draft for each product through a reload, until it is posted', async ({ page }) => {
  await addMugAndDraft(page);
  await follow(page, 'Green tea');
  await draft(page).fill('Grassy.');
  await reload(page);
  await expect(draft(page)).toHaveValue('Grassy.');
  await follow(page, 'Stone mug');
  await expect(draft(page)).toHaveValue('Sturdy.');
  await button(page, 'Post review').click();
  await settle(page);
  await reload(page);
  await expect(draft(page)).toHaveValue('');
  await follow(page, 'Green tea');
  await expect(draft(page)).toHaveValue('Grassy.');
});

test('shares the cart and a draft with a second tab', async ({ page }) => {
  await addMugAndDraft(page);
  const tab = await openTab(page, '/products/mug');
  await expectCart(tab, 1);
  await expect(draft(tab)).toHaveValue('Sturdy.');
  await draft(tab).fill('Sturdy and warm.');
  await button(tab, 'Add to cart').click();
  await expectCart(page, 2);
  await expect(draft(page)).toHaveValue('Sturdy and warm.');
});

test('clears what was stored at a switch, and keeps the account through a reload', async ({
  page,
}) => {
  await addMugAndDraft(page);
  expect(await storedNames(page)).toEqual(['nvm:cart', 'nvm:review-draft:"mug"']);
  await switchTo(page, 'Office');
  expect(await storedNames(page)).toEqual(['nvm:account']);
  await settle(page);
  await draft(page).fill('For the office.');

  await reload(page);
  await expect(page.getByLabel('Account')).toHaveValue('Office');
  await expect(draft(page)).toHaveValue('For the office.');
  await expectSent(page, productPageRequests('mug', 'Office'));
  await expectCart(page, 0);

  await switchTo(page, 'Home');
  await reload(page);
  await expect(page.getByLabel('Account')).toHaveValue('Home');
  await expect(draft(page)).toHaveValue('');
});

test('takes a second tab along to the other account', async ({ page }) => {
  await addMugAndDraft(page);
  const tab = await openTab(page, '/?q=mug');
  await expectCart(tab, 1);
  await switchTo(page, 'Office');
  await expectCart(tab, 0);
  await settle(tab);
  await expect(tab.getByLabel('Account')).toHaveValue('Office');
  await expect(favourites(tab)).toHaveText(['Iron teapot', 'Heather honey']);
  await expect(tab).toHaveURL('/');
  expect((await requests(tab, 'Office')).sort()).toEqual(catalogueRequests('Office').sort());
});

for (const where of ['the same tab', 'another tab']) {
  test(`keeps a late order out of the next account's cart, after a switch in ${where}`, async ({
    page,
  }) => {
    await addMugAndDraft(page);
    const other = where === 'the same tab' ? page : await openTab(page, '/cart');
    await follow(page, 'Cart');
    await page.getByLabel('Delay').selectOption('2 s');
    await button(page, 'Pay').click();
    await page.getByLabel('Delay').selectOption('none');
    await switchTo(other, 'Office');
    await expectCart(page, 0);
    for (const name of ['Corner Shop', 'Green tea']) {
      await link(page, name).click();
      await render(page);
    }
    await button(page, 'Add to cart').click();
    await expectCart(page, 1);
    await page.clock.runFor(2000);
    await reload(page);
    await expect(link(page, 'Cart')).toHaveText('Cart (1)');
  });
}
