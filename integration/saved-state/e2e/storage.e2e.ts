import { expect, type Page } from '@playwright/test';
import { click, item, open, reload, settle, stored, test } from './support';

declare const writes: string[];

const draftOf = (page: Page) => page.getByLabel('Draft');

test('two tabs agree, and the one that listens writes nothing', async ({ context, page }) => {
  await context.addInitScript(() => {
    Object.assign(window, { writes: [] });
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (name, text) {
      writes.push(text);
      setItem.call(this, name, text);
    };
  });
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, '/saved');
  await draftOf(page).pressSequentially('abc');
  await expect(draftOf(other)).toHaveValue('abc');
  await draftOf(other).fill('reply');
  await expect(draftOf(page)).toHaveValue('reply');
  await settle(page);
  expect(await page.evaluate(() => writes)).toEqual(['a', 'ab', 'abc'].map(item));
  expect(await other.evaluate(() => writes)).toEqual([item('reply')]);
});

test('signing out reaches the other tab, and spares what it was told to', async ({
  context,
  page,
}) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, '/saved');
  await other.evaluate((text) => localStorage.setItem('nvm:theme', text), item('dark'));
  await draftOf(page).fill('secret');
  await page.getByLabel('Note').fill('private');
  await expect(draftOf(other)).toHaveValue('secret');
  await click(page, 'Sign out');
  await expect(draftOf(other)).toHaveValue('');
  await expect(page.getByLabel('Note')).toHaveValue('');
  await expect(page.locator('#theme')).toHaveText('dark');
  expect(await page.evaluate(() => [localStorage, sessionStorage].flatMap(Object.keys))).toEqual([
    'nvm:theme',
  ]);
});

test('a write is kept when the same task closes the tab', async ({ page }) => {
  await open(page, '/saved');
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void window.open('/saved', '_blank', 'noopener')),
  ]);
  await settle(tab);
  await Promise.all([
    tab.waitForEvent('close'),
    tab
      .getByText('Save and close')
      .evaluate((button: HTMLElement) => void setTimeout(() => button.click())),
  ]);
  await expect(draftOf(page)).toHaveValue('closing');
});

test('a write in pagehide is kept when the user closes the tab', async ({ context, page }) => {
  const tab = await context.newPage();
  for (const each of [page, tab]) await open(each, '/saved');
  await draftOf(tab).fill('closing');
  await tab.close({ runBeforeUnload: true });
  await expect.poll(() => stored(page, 'last-words')).toBe(item('gone'));
});

test('a full quota is reported once, and a later write is saved', async ({ page, errors }) => {
  await open(page, '/saved');
  await draftOf(page).fill('a');
  await page.evaluate(() => {
    // The last item grows by single characters, so that not one more fits.
    const fits = (name: string, length: number) => {
      try {
        localStorage.setItem(name, 'x'.repeat(length));
        return true;
      } catch {
        return false;
      }
    };
    fits('last', 0);
    let count = 0;
    for (const length of [2 ** 18, 2 ** 13, 2 ** 8]) while (fits(`filler${count}`, length)) count++;
    for (let length = 1; fits('last', length);) length++;
  });
  await draftOf(page).pressSequentially('bcd');
  await expect(page.locator('#draft output')).toHaveText('abcd');
  expect(await stored(page, 'draft')).toBe(item('a'));
  expect(errors.splice(0)).toEqual([expect.stringMatching(/NVM0705: nvm:draft .*quota/)]);
  await page.evaluate(() => localStorage.removeItem('filler0'));
  await draftOf(page).press('e');
  await reload(page);
  await expect(draftOf(page)).toHaveValue('abcde');
});

test('storage that throws is reported, and the values go on in memory', async ({
  page,
  errors,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied for this document.', 'SecurityError');
        },
      });
    }
  });
  await open(page, '/saved');
  await draftOf(page).pressSequentially('draft');
  await page.getByLabel('Note').pressSequentially('note');
  await click(page, 'Plain');
  await page.goBack();
  await expect(page.locator('section output')).toHaveText(['draft', 'note']);
  const reports = errors.splice(0);
  expect(reports.filter((text) => !/NVM0705.*denied/.test(text))).toEqual([]);
  expect(reports.filter((text) => text.includes('nvm:draft'))).toHaveLength(1);
});
