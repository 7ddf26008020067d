import { expect, type Page } from '@playwright/test';
import { click, expectList, go, open, reload, scroll, test } from './support';

for (const [location, start] of Object.entries({ path: '/', hash: '/hash#/' })) {
  /** Leaves four entries: plain, 32 rows at 1500, plain, and 62 rows at 4000. */
  async function visitListTwice(page: Page) {
    await open(page, start);
    for (const text of ['List', 'More']) await click(page, text);
    await scroll(page, 1500);
    for (const text of ['Plain', 'List']) await click(page, text);
    await expectList(page, 2, 0);
    for (const text of ['More', 'More']) await click(page, text);
    await scroll(page, 4000);
  }

  test.describe(`with the ${location} location`, () => {
    test('Back and Forward find the height, so the router restores the position', async ({
      page,
    }) => {
      await visitListTwice(page);
      for (const steps of [-1, -1]) await go(page, steps);
      await expectList(page, 32, 1500);
      for (const steps of [1, 1]) await go(page, steps);
      await expectList(page, 62, 4000);
    });

    test('a jump between two entries with one URL shows the value of each', async ({ page }) => {
      await visitListTwice(page);
      await go(page, -2);
      await expect(page.locator('li')).toHaveCount(32);
      await go(page, 2);
      await expect(page.locator('li')).toHaveCount(62);
    });

    test('a reload keeps the values of all entries, and the router forgets positions', async ({
      page,
    }) => {
      await visitListTwice(page);
      await reload(page);
      await expectList(page, 62, 0);
      await go(page, -1);
      await reload(page);
      await go(page, -1);
      await expectList(page, 32, 0);
      for (const steps of [1, 1]) await go(page, steps);
      await expect(page.locator('li')).toHaveCount(62);
    });

    test('a position in a historySignal outlasts a reload, for every entry', async ({ page }) => {
      await page.addInitScript('window.controls = { keepsScroll: true }');
      await visitListTwice(page);
      await reload(page);
      await expectList(page, 62, 4000);
      for (const steps of [-1, -1]) await go(page, steps);
      await expectList(page, 32, 1500);
      await scroll(page, 700);
      await go(page, 2);
      await expectList(page, 62, 4000);
      await go(page, -2);
      await expectList(page, 32, 700);
      await click(page, 'Next');
      await expectList(page, 2, 0);
    });

    for (const [what, leave] of Object.entries({
      'a link': (page: Page) => click(page, 'Plain'),
      Back: (page: Page) => go(page, -1),
    })) {
      test(`the value and the application's state outlast a guard that refuses ${what}`, async ({
        page,
      }) => {
        await open(page, start);
        for (const text of ['List', 'More']) await click(page, text);
        await page.evaluate(() => {
          history.replaceState({ ...history.state, later: 1 }, '');
          controls.guard = () => false;
        });
        await scroll(page, 1500);
        await leave(page);
        await expectList(page, 32, 1500);
        await expect(page).toHaveURL(`${start}list`);
        const state = { mine: 'from the link', later: 1 };
        expect(await page.evaluate(() => history.state)).toMatchObject(state);
        await reload(page);
        await expect(page.locator('li')).toHaveCount(32);
        expect(await page.evaluate(() => history.state)).toMatchObject(state);
      });
    }

    test('a URL that is typed over the current one starts at the initial value', async ({
      page,
    }) => {
      await open(page, `${start}list`);
      await click(page, 'More');
      await open(page, `${start}list?page=3`);
      await expect(page.locator('#summary')).toHaveText('["",3,false,[]]');
      await expect(page.locator('li')).toHaveCount(2);
      await page.goBack();
      await expect(page.locator('li')).toHaveCount(32);
    });
  });
}
