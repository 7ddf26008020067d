import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test('searches the manual with no request to another host', async ({ page, baseURL }) => {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on(
    'request',
    (request) => request.url().startsWith(`${baseURL}/`) || problems.push(request.url()),
  );
  await page.goto('/');
  // The button is in the page's HTML, and works once Vue has taken that over.
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
  await page.getByRole('button', { name: 'Search', exact: true }).click();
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

test('has every page in its navigation, and leads to the reference', async ({ page }) => {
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
