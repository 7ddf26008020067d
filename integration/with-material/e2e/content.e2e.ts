import { expect } from '@playwright/test';
import { test, WRAPPERS } from './fixtures';

// Each test asserts what the data brought before it clicks: an event would get the page checked.
for (const wrapper of WRAPPERS) {
  test.describe(`inside ${wrapper}`, () => {
    for (const [path, subject] of [
      ['tab-group', 'a tab group shows its tabs'],
      ['tabs', 'tabs are found by the group around them'],
    ]) {
      test(subject, async ({ page, open }) => {
        await open(`/${wrapper}/${path}`);
        await expect(page.getByRole('tab')).toHaveText(['Middlemarch', 'Ulysses', 'Emma']);
        await expect(page.getByRole('tabpanel')).toHaveText(['Published in 1871']);

        await page.getByRole('tab', { name: 'Emma' }).click();
        await expect(page.getByRole('tabpanel')).toHaveText(['Published in 1815']);
      });
    }

    for (const [path, subject] of [
      ['select', 'a select shows its preset value'],
      ['options', 'options give the select around them its preset value'],
    ]) {
      test(subject, async ({ page, open }) => {
        await open(`/${wrapper}/${path}`);
        const value = page.locator('.mat-mdc-select-value');
        await expect(value).toHaveText('Ulysses (1922)');

        await page.getByRole('combobox').click();
        await page.getByRole('option', { name: 'Emma' }).click();
        await expect(value).toHaveText('Emma (1815)');
      });
    }

    for (const [path, subject] of [
      ['nav', 'routerLinkActive marks the current link'],
      ['links', 'links are found by the routerLinkActive around them'],
    ]) {
      test(subject, async ({ page, open }) => {
        await open(`/${wrapper}/${path}`);
        await expect(page.getByRole('listitem')).toHaveText(['Novels', 'Ulysses']);
        await expect(page.locator('li.active')).toHaveText(['Novels']);
      });
    }

    test('a table is sorted by the MatSort of a view query', async ({ page, open }) => {
      await open(`/${wrapper}/table`);
      await expect(page.getByRole('cell')).toHaveText(['Emma', 'Middlemarch', 'Ulysses']);

      await page.getByRole('button', { name: 'Title' }).click();
      await expect(page.getByRole('cell')).toHaveText(['Ulysses', 'Middlemarch', 'Emma']);
    });

    test("a dialog reads and writes the page's view model", async ({ page, open, api }) => {
      await open(`/${wrapper}/dialog`);
      await page.getByRole('button', { name: 'Loans of Novels' }).click();
      const dialog = page.getByRole('dialog');
      await expect(dialog.getByRole('button', { name: 'Close' })).toBeFocused();
      await api.answer('GET /api/loans');
      await expect(dialog.getByRole('tab')).toHaveText(['Ada', 'Grace']);

      await dialog.getByRole('button', { name: 'Remind Ada' }).click();
      await expect(page.getByText('Reminded:')).toHaveText('Reminded: Ada');

      // The dialog's end is not the view model's, which can still load.
      await dialog.getByRole('button', { name: 'Close' }).click();
      await expect(dialog).toHaveCount(0);
      await page.getByRole('button', { name: 'Loans of Novels' }).click();
      await api.holds('GET /api/loans');
    });

    test('a form shows its values', async ({ page, open }) => {
      await open(`/${wrapper}/form`);
      await expect(page.getByLabel('Name')).toHaveValue('Novels');
      await expect(page.locator('.mat-mdc-select-value')).toHaveText('Ulysses');
    });
  });
}
