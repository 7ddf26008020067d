import { expect, type Page } from '@playwright/test';
import { item, open, settle, test } from './support';

declare const watched: { fromServer: Element[]; sawBothBranches: boolean };

/** Saves values that the server cannot know, and watches the next page load. */
async function saveAndWatch(page: Page, url: string) {
  await open(page, url);
  await page.getByLabel('Draft').fill('my stored draft');
  await page.getByLabel('Note').fill('history note');
  await page.evaluate((text) => localStorage.setItem('nvm:theme', text), item('dark'));
  await page.addInitScript(() => {
    Object.assign(window, { watched: { fromServer: [], sawBothBranches: false } });
    // Parsing has ended, and no module has run yet.
    document.addEventListener(
      'readystatechange',
      () => (watched.fromServer = [...document.querySelectorAll('app-root *')]),
      { once: true },
    );
    new MutationObserver(() => {
      watched.sawBothBranches ||= !!document.querySelector(
        ':has(> b):has(> i), :has(> em):has(> small)',
      );
    }).observe(document, { childList: true, subtree: true });
  });
}

async function expectHydrated(page: Page) {
  await expect(page.locator('output')).toHaveText(['dark', 'my stored draft', 'history note']);
  await expect(page.getByLabel('Draft')).toHaveValue('my stored draft');
  await expect(page.getByLabel('Note')).toHaveValue('history note');
  await expect(page.locator('b, i')).toHaveText(['written', 'written']);
  await expect(page.locator('app-badge')).toHaveText(
    ['my', 'stored', 'draft', 'history', 'note'].map((word) => new RegExp(`^${word}\\s*dark$`)),
  );
  expect(
    await page.evaluate(() => ({
      dropped: watched.fromServer.filter((node) => !node.isConnected).map((node) => node.localName),
      sawBothBranches: watched.sawBothBranches,
    })),
    'only the branches and rows that the saved values turn off are dropped',
  ).toEqual({ dropped: ['i', 'small', 'p', 'i', 'small', 'p'], sawBothBranches: false });
}

for (const url of ['/saved', '/lazy']) {
  test(`${url} keeps the server's nodes, and then shows the saved values`, async ({ page }) => {
    await saveAndWatch(page, url);
    await page.reload();
    await settle(page);
    await expectHydrated(page);
  });

  test(`${url} shows them while a request keeps the application from being stable`, async ({
    page,
  }) => {
    await saveAndWatch(page, url);
    await page.addInitScript('window.controls = { request: new Promise(() => {}) }');
    await page.reload();
    await expectHydrated(page);
  });

  test(`${url} does so after an asynchronous initializer too`, async ({ page }) => {
    await saveAndWatch(page, url);
    await page.addInitScript(() => {
      window.controls = {
        initialize: () => new Promise((resolve) => setTimeout(resolve)),
        request: new Promise(() => undefined),
      };
    });
    await page.reload();
    await expectHydrated(page);
  });
}

// storage/src/hydration.ts relies on these two attributes.
test('Angular marks what the server rendered, until it has hydrated it', async ({ page }) => {
  const html = await (await page.request.get('/')).text();
  expect([html.includes(' ng-server-context='), html.includes(' ngh=')]).toEqual([true, true]);
  await open(page, '/');
  await expect(page.locator('[ng-server-context]')).toHaveCount(1);
  await expect(page.locator('[ngh]')).toHaveCount(0);
});
