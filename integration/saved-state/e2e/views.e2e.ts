import { expect, type Page } from '@playwright/test';
import { open, test } from './support';

declare const fromServer: Element[];

const PLACES =
  '#body, #row, #container, #cell, #projected, #select, #group, #option, #list, #paragraph, #button, #link, #drawing';
const inEachPlace = (text: string): RegExp[] => PLACES.split(',').map(() => new RegExp(text));

async function hydrate(page: Page, status: string) {
  await page.addInitScript(() => {
    // Parsing has ended, and no module has run yet.
    document.addEventListener(
      'readystatechange',
      () => Object.assign(window, { fromServer: [...document.querySelectorAll('app-places *')] }),
      { once: true },
    );
  });
  await open(page, `/places?status=${status}`);
}

for (const [status, text] of Object.entries({
  loading: 'Loading…',
  empty: 'Nothing to show.',
  error: 'Sold out',
})) {
  test(`the built-in ${status} view hydrates in every place`, async ({ page }) => {
    await hydrate(page, status);
    await expect(page.locator(PLACES)).toHaveText(inEachPlace(text));
    await expect(page.locator('#row td')).toHaveAttribute('colspan', '2');
    const elements = await page.evaluate(() => ({
      dropped: fromServer.filter((node) => !node.isConnected).map((node) => node.localName),
      projected: fromServer.filter((node) => node.matches('#projected td > [role]')).length,
    }));
    expect(elements).toEqual({ dropped: [], projected: 1 });
  });
}

for (const place of ['#row', '#button']) {
  test(`Retry works from the keyboard in ${place}, after hydration`, async ({ page }) => {
    await hydrate(page, 'error');
    await page.locator(place).getByText('Retry').press('Enter');
    await expect(page.locator(PLACES)).toHaveText(inEachPlace('^\\s*Loaded\\s*$'));
    await expect(page.locator(`${place}:focus-within`)).toHaveCount(1);
  });
}

test('a component that the parser would move appears after hydration', async ({ page }) => {
  await hydrate(page, 'loading');
  await expect(page.locator('.own > app-spinner')).toHaveText(['Wait', 'Wait', 'Wait']);
  const parents = await page.evaluate(() =>
    fromServer
      .filter((node) => node.matches('app-spinner'))
      .map((node) => node.parentElement?.localName),
  );
  expect(parents).toEqual(['div']);
});

for (const name of ['if', 'vmState', 'stateProperty']) {
  test(`a focused field that ${name} removes saves its own document`, async ({ page }) => {
    await open(page, '/editors');
    await page.getByLabel(name, { exact: true }).press('Escape');
    await expect(page.locator('input')).toHaveCount(0);
    await expect(page.locator('#saved')).toHaveText('The old document');
  });
}
