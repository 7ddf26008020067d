import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './fixtures';

const caretOf = (field: Locator) => field.evaluate((it: HTMLInputElement) => it.selectionStart);

/** Types `text` after the first two letters of the field. */
async function typeInside(page: Page, field: Locator, text: string): Promise<void> {
  await field.focus();
  await field.evaluate((it: HTMLInputElement) => it.setSelectionRange(2, 2));
  await page.keyboard.type(text);
}

/** Starts a reload, and gives the function that answers it with another name and favourite. */
async function startReload(page: Page): Promise<() => Promise<void>> {
  const books = [
    { title: 'Middlemarch', year: 1871 },
    { title: 'Ulysses', year: 1922 },
    { title: 'Emma', year: 1815 },
  ];
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('/api/shelf', async (route) => {
    await released;
    await route.fulfill({ json: { name: 'Theirs', favourite: 'Emma', books } });
  });
  await page.getByRole('button', { name: 'Reload' }).click();
  return async () => {
    release();
    await expect(page.getByLabel('Favourite')).toHaveValue('Emma');
  };
}

for (const kind of ['signal', 'ngModel', 'reactive']) {
  test(`${kind} form: a reload and a save move neither the text nor the caret`, async ({
    page,
    open,
    api,
  }) => {
    const name = page.getByLabel('Name');
    await open(`/draft/${kind}`);
    await expect(name).toHaveValue('Novels');
    const answer = await startReload(page);
    await typeInside(page, name, 'ab');
    await answer();
    await page.keyboard.type('c');
    await expect(name).toHaveValue('Noabcvels');
    expect(await caretOf(name)).toBe(5);

    await page.unrouteAll();
    await page.getByRole('button', { name: 'Save' }).click();
    await typeInside(page, name, '1');
    await api.answer('PUT /api/shelf');
    await expect(page.locator('output')).toHaveText('dirty, success');
    await page.keyboard.type('2');
    await expect(name).toHaveValue('No12abcvels');

    await page.getByRole('button', { name: 'Save' }).click();
    await api.answer('PUT /api/shelf');
    await expect(page.locator('output')).toHaveText('clean, success');
  });
}

for (const text of ['', 'ab']) {
  test(`a row of a signal form keeps the focus through a reload, with "${text}" typed`, async ({
    page,
    open,
  }) => {
    const title = page.getByLabel('Title').nth(1);
    await open('/draft/signal');
    await expect(title).toHaveValue('Ulysses');
    const answer = await startReload(page);
    await typeInside(page, title, text);
    await answer();
    await page.keyboard.type('c');
    await expect(title).toHaveValue(`Ul${text}cysses`);
  });
}
