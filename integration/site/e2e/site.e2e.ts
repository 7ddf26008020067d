import { readdirSync, readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';

async function openSearch(page: Page): Promise<void> {
  await page.goto('/');
  // The button is in the page's HTML, and works once Vue has taken that over.
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
  await page.getByRole('button', { name: 'Search', exact: true }).click();
}

test('searches the manual with no request to another host', async ({ page, baseURL }) => {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on(
    'request',
    (request) => request.url().startsWith(`${baseURL}/`) || problems.push(request.url()),
  );
  await openSearch(page);
  await page.getByRole('searchbox').fill('unsaved changes are left');
  await page
    .getByRole('listbox')
    .getByRole('link', { name: /Ask before unsaved changes/ })
    .click();
  await expect(page).toHaveURL('/docs/editing.html#ask-before-unsaved-changes-are-left');
  await expect(
    page.getByRole('heading', { level: 2, name: /Ask before unsaved/ }),
  ).toBeInViewport();
  await page.screenshot({ path: 'test-results/site.png' });
  expect(problems).toEqual([]);
});

test('puts the page that teaches a thing first', async ({ page }) => {
  await openSearch(page);
  const first = page.getByRole('listbox').getByRole('link').first();
  for (const [words, place] of [
    ['logout', 'signing-out.html'],
    ['login', 'signing-in.html'],
    ['infinite scroll', 'paging.html'],
    ['query string', 'url-signal.html'],
    ['global loading', 'activity.html'],
    ['rollback', 'optimistic.html'],
    ['not found', 'vm-state.html'],
    ['draftOf', 'editing.html'],
    ['injectEntities', 'entities.html'],
    ['ng generate', 'tools.html'],
    ['NVM0213', 'errors.html#nvm0213'],
  ]) {
    await page.getByRole('searchbox').fill(words);
    await expect(first, words).toHaveAttribute('href', new RegExp(`^/docs/${place}`));
  }
});

test('has every page in its navigation, and leads to the reference and back', async ({ page }) => {
  await page.goto('/');
  const links = await page
    .locator('#VPSidebarNav a')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  expect(links).toEqual(
    expect.arrayContaining(pages.map((name) => `/docs/${name.replace('.md', '.html')}`)),
  );
  await page.getByRole('banner').getByRole('link', { name: 'Reference' }).click();
  await page.getByRole('link', { name: 'ngx-view-model/router' }).first().click();
  await expect(page.getByRole('link', { name: 'urlSignal' }).first()).toBeVisible();
  await page.getByRole('banner').getByRole('link', { name: 'Manual' }).click();
  await expect(page).toHaveURL('/');
});

test("is light or dark, as the visitor's system is", async ({ page }) => {
  const backgrounds = new Set<string>();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.goto('/');
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    await page.screenshot({ path: `test-results/site-${colorScheme}.png` });
  }
  expect(backgrounds.size).toBe(2);
});

test("the manual's styles hide a progress bar for the first half second of each load", async ({
  page,
}) => {
  const [, css] = /^```css\n(.*?)^```/ms.exec(readFileSync('docs/activity.md', 'utf8'))!;
  await page.setContent(`<style>${css}</style><progress hidden></progress>`);
  const bar = page.locator('progress');
  for (let load = 0; load < 2; load++) {
    const atFirst = await bar.evaluate((element: HTMLElement) => {
      element.hidden = false;
      return getComputedStyle(element).visibility;
    });
    expect(atFirst).toBe('hidden');
    await expect(bar).toBeVisible();
    await bar.evaluate((element: HTMLElement) => (element.hidden = true));
    await expect(bar).toBeHidden();
  }
});
