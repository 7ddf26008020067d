import { expect, type Page } from '@playwright/test';
import { test, WRAPPERS } from './fixtures';

const PUT = 'PUT /api/shelf';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const journal = (page: Page) => page.getByRole('listitem');

/** All that the server should have seen: the page's load and one write. */
const loadAndPut = (state: string) => [
  { request: 'GET /api/shelf', state: 'finished' },
  { request: PUT, body: { name: 'Classics', favourite: 'Ulysses' }, state },
];

for (const wrapper of WRAPPERS) {
  test.describe(`a form inside ${wrapper}`, () => {
    test.beforeEach(async ({ page, open }) => {
      await open(`/${wrapper}/form`);
      await expect(page.getByLabel('Name')).toHaveValue('Novels');
      await page.getByLabel('Name').fill('Classics');
    });

    test("'finish': saving and then navigating is a success", async ({ page, api }) => {
      await button(page, 'Save').click();
      await api.answer(PUT);
      await expect(page).toHaveURL('/saved');
      await expect(journal(page)).toHaveText(['disposed', 'success: Classics']);
      expect(await api.calls()).toEqual(loadAndPut('finished'));
    });

    test('the default: saving and then navigating is cancelled', async ({ page, api }) => {
      await button(page, 'Save with defaults').click();
      await api.answer(PUT);
      await expect(page).toHaveURL('/saved');
      await expect(journal(page)).toHaveText(['disposed', 'cancelled']);
      expect(await api.calls()).toEqual(loadAndPut('finished'));
    });

    test("'finish': a PUT ends after the user has left", async ({ page, api }) => {
      await button(page, 'Save').click();
      await api.holds(PUT);
      await page.getByRole('link', { name: 'Leave' }).click();
      await expect(journal(page)).toHaveText(['disposed']);
      await expect(page.locator('form')).toHaveCount(0);

      await api.answer(PUT);
      await expect(journal(page)).toHaveText(['disposed', 'success: Classics']);
      expect(await api.calls()).toEqual(loadAndPut('finished'));
      await expect(page).toHaveURL('/elsewhere');
    });

    test('the default: a PUT is aborted when the user leaves', async ({ page, api }) => {
      await button(page, 'Save with defaults').click();
      await api.holds(PUT);
      await page.getByRole('link', { name: 'Leave' }).click();
      await expect(journal(page)).toHaveText(['disposed', 'cancelled']);
      await expect.poll(api.calls).toEqual(loadAndPut('aborted'));
    });

    test('a double click saves once', async ({ page, api }) => {
      await button(page, 'Save').dblclick();
      await api.answer(PUT);
      // The first entry is the second click, which reached the command and was dropped.
      await expect(journal(page)).toHaveText(['cancelled', 'disposed', 'success: Classics']);
      expect(await api.calls()).toEqual(loadAndPut('finished'));
    });
  });
}
