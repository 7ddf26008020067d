import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const list = (page: Page) => page.getByRole('list', { name: 'Live view models' });
const row = (page: Page, label: string) => list(page).getByRole('button', { name: `${label},` });
const details = (page: Page) => page.getByRole('group', { name: 'Details' });
const dock = (page: Page) => page.getByRole('region', { name: 'View model inspector' });
const field = (page: Page, name: string) =>
  page.getByRole('treeitem', { name: RegExp(`^${name}:`) });

const isUncovered = (page: Page, name: string) =>
  button(page, name).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === element;
  });

let errors: string[];
test.beforeEach(async ({ page }) => {
  errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => {
    if (/NG0\d+/.test(message.text())) errors.push(message.text());
  });
  await page.goto('/');
  await button(page, 'View models').click();
});
test.afterEach(() => expect(errors).toEqual([]));

test('says who holds an instance, and why its data is stale', async ({ page }) => {
  await row(page, 'ProductVm("tea")').click();
  await expect(page.getByRole('list', { name: 'Holders' })).toHaveText('App');
  await details(page).getByRole('button', { name: 'StockVm("tea")' }).click();
  await button(page, 'Invalidate').click();
  await expect(details(page)).toContainText(/A quiet reload failed.*The warehouse is offline/);
  await expect(row(page, 'StockVm("tea")')).toContainText('stale');
  await expect(row(page, 'CartVm')).toContainText('idle');
  await button(page, 'Pay').click();
  await row(page, 'CartVm').click();
  await expect(page.getByRole('list', { name: 'Holders' })).toContainText('a running command');
  await expect(list(page)).not.toContainText('UnreadVm');
});

for (const colorScheme of ['light', 'dark'] as const) {
  for (const width of [1280, 360]) {
    test(`passes axe in ${colorScheme} at ${width} px`, async ({ page }, info) => {
      test.slow();
      const check = async (name: string) => {
        const { violations } = await new AxeBuilder({ page }).include('vm-inspector').analyze();
        expect(violations).toEqual([]);
        await page.screenshot({ path: info.outputPath(`${name}.png`) });
      };
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 1000 });
      await button(page, 'Show the mug').click();
      await page.getByRole('separator').focus();
      for (let step = 0; step < 6; step++) await page.keyboard.press('ArrowUp');
      await check('list');
      await row(page, 'ProductVm("tea")').click();
      await button(page, 'Invalidate').click();
      await field(page, 'product').click();
      await check('details');
      if (width < 1000) await button(page, 'Timeline').click();
      else await row(page, 'StatusesVm').click();
      await check('third');
      await button(page, 'View models').click();
      await check('closed');
    });
  }
}

test('works by keyboard alone', async ({ page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(row(page, 'CartVm')).toBeVisible();
  await press('Tab', 'Tab', 'ArrowDown', 'Enter');
  await expect(row(page, 'ProductVm("tea")')).toHaveAttribute('aria-current', 'true');
  await press('Tab', 'Tab');
  await expect(button(page, 'Invalidate')).toBeFocused();
  await press('Tab', 'Tab', 'ArrowDown', 'ArrowRight');
  await expect(field(page, 'product')).toHaveAttribute('aria-expanded', 'true');
  await press('ArrowRight');
  await expect(field(page, 'name')).toBeFocused();
  await press('ArrowLeft', 'ArrowLeft');
  await expect(field(page, 'product')).toHaveAttribute('aria-expanded', 'false');
  await press('Escape');
  await expect(list(page)).toBeHidden();
  await expect(button(page, 'View models')).toBeFocused();
});

test('shows one pane at a time on a phone, and takes the focus along', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await row(page, 'ProductVm("tea")').press('Enter');
  await expect(details(page)).toBeFocused();
  await expect(list(page)).toBeHidden();
  expect(await details(page).evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await expect(button(page, 'Evict')).toBeInViewport({ ratio: 1 });
});

test('leaves the end of the page and its fixed corners uncovered', async ({ page }) => {
  const expectUncovered = async () => {
    for (const name of ['Left', 'Right'])
      await expect.poll(() => isUncovered(page, name)).toBe(true);
  };
  await expect(list(page)).toBeVisible();
  await expectUncovered();
  await page.evaluate(() => scrollTo(0, 1e6));
  expect(await isUncovered(page, 'Last on the page')).toBe(true);
  await expectUncovered();

  await page.getByRole('separator').hover();
  await page.mouse.down();
  await page.mouse.move(600, 180);
  await page.mouse.up();
  await expect(page.getByRole('separator')).toHaveAttribute('aria-valuenow', '75');
  await expectUncovered();

  const scrollHeight = () => page.evaluate(() => document.documentElement.scrollHeight);
  const whileOpen = await scrollHeight();
  await button(page, 'View models').click();
  await expect.poll(scrollHeight).toBeCloseTo(whileOpen - 540, -1);
  const { y, height } = (await button(page, 'Right').boundingBox())!;
  expect(y + height).toBe(712);
  await expectUncovered();
});

test("takes none of the page's styles", async ({ page }) => {
  const heading = list(page).getByRole('heading').first();
  await expect(heading).toHaveCSS('color', 'rgb(28, 32, 48)');
  await expect(heading).toHaveCSS('font-size', '13px');
  await expect(heading).toHaveCSS('letter-spacing', 'normal');
  await expect(heading).toHaveCSS('text-transform', 'none');
  await expect(heading).toHaveCSS('text-decoration-line', 'none');
  await expect(heading).toHaveCSS('direction', 'ltr');
  expect(await dock(page).boundingBox()).toEqual({ x: 0, y: 360, width: 1280, height: 360 });
});

test('lets the chosen instance be collected while it is open', async ({ page }) => {
  await row(page, 'ProductVm("tea")').click();
  for (const name of ['product', 'price', 'throughRef']) await field(page, name).first().click();
  await page.evaluate(
    `void (window.watched = new WeakRef(ng.getComponent(document.querySelector('app-root')).product()))`,
  );
  const isCollected = async () => {
    await page.requestGC();
    return page.evaluate('!window.watched.deref()');
  };
  await button(page, 'Show the mug').click();
  expect(await isCollected()).toBe(false);
  await button(page, 'Evict').click();
  await expect(details(page)).toContainText('This instance has ended.');
  await expect.poll(isCollected).toBe(true);
});

test('keeps its DOM small with 10,000 instances, and finds any of them', async ({ page }) => {
  await button(page, 'Add 10,000').click();
  await expect(dock(page)).toContainText('10,005 alive');
  expect(await dock(page).locator('*').count()).toBeLessThan(600);
  await page.getByLabel('Filter').fill('9999');
  await expect(list(page).getByRole('button')).toHaveCount(1);
  await row(page, 'RowVm(9999)').click();
  await expect(field(page, 'selected')).toContainText('false');
});
