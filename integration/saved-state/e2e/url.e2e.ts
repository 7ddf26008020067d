import { expect, type Page } from '@playwright/test';
import { click, expectList, go, open, reload, scroll, settle, test } from './support';

declare const shown: string[];
declare const safari: { refuses: boolean; refusals: number };

/** Makes history writes throw, as Safari's do after 100 in ten seconds. */
function refuseHistoryWrites(page: Page) {
  return page.evaluate(() => {
    Object.assign(window, { safari: { refuses: true, refusals: 0 } });
    for (const name of ['pushState', 'replaceState'] as const) {
      const write = history[name].bind(history);
      history[name] = (...args) => {
        if (!safari.refuses) return write(...args);
        safari.refusals++;
        throw new DOMException(`Attempt to use history.${name}() too often`, 'SecurityError');
      };
    }
  });
}

for (const [location, list] of Object.entries({ path: '/list', hash: '/hash#/list' })) {
  test.describe(`with the ${location} location`, () => {
    test('a write leaves position, fragment, other parameters and the entry alone', async ({
      page,
    }) => {
      await open(page, `${list}?other=1#row-1`);
      await click(page, 'More');
      await scroll(page, 1500);
      const entries = await page.evaluate(() => history.length);
      await page.getByLabel('Search').fill('a&b #c');
      await expect(page).toHaveURL(`${list}?other=1&q=a%26b%20%23c#row-1`);
      await settle(page);
      await expectList(page, 32, 1500);
      expect(await page.evaluate(() => history.length)).toBe(entries);
      await reload(page);
      await expect(page.getByLabel('Search')).toHaveValue('a&b #c');
      await expect(page.locator('li')).toHaveCount(32);
    });

    test("history: 'push' adds an entry, and Back restores the one before", async ({ page }) => {
      await open(page, list);
      await click(page, 'More');
      await scroll(page, 1500);
      await click(page, 'Next');
      await expect(page).toHaveURL(`${list}?page=2`);
      await expect(page.locator('li')).toHaveCount(2);
      await go(page, -1);
      await expect(page.locator('#summary')).toHaveText('["",1,false,[]]');
      await expectList(page, 32, 1500);
    });

    test('fast typing behind a slow guard never moves the field back', async ({ page }) => {
      await open(page, list);
      await page.evaluate(() => {
        controls.guard = () => new Promise((resolve) => setTimeout(resolve, 150, true));
        Object.assign(window, { shown: [] });
        const field = document.querySelector('input')!;
        const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!;
        field.addEventListener('input', () => shown.push(field.value));
        Object.defineProperty(field, 'value', {
          get,
          set: (text: string) => (shown.push(text), set!.call(field, text)),
        });
      });
      const text = 'the-quick-brown-fox-jumps-over-the-lazy-dog';
      await page.getByLabel('Search').pressSequentially(text, { delay: 20 });
      await settle(page);
      await expect(page).toHaveURL(`${list}?q=${text}`);
      const values = await page.evaluate(() => shown);
      expect(values.filter((value, index) => value !== values[index - 1])).toEqual(
        [...text].map((_, index) => text.slice(0, index + 1)),
      );
    });

    test('Back drops a write that a guard still holds', async ({ page }) => {
      await open(page, list);
      await click(page, 'Next');
      await page.evaluate(() => {
        controls.guard = () => (delete controls.guard, new Promise(() => undefined));
      });
      await page.getByLabel('Search').fill('late');
      await page.waitForFunction(() => !controls.guard);
      await go(page, -1);
      await expect(page).toHaveURL(list);
      await expect(page.getByLabel('Search')).toHaveValue('');
    });

    test('while history writes throw the page goes on, and then the URL catches up', async ({
      page,
    }) => {
      await open(page, list);
      await refuseHistoryWrites(page);
      await page.getByLabel('Search').pressSequentially('tea');
      await page.waitForFunction(() => safari.refusals);
      // The router keeps the application from being stable until one of its writes succeeds.
      await page.getByText('More').click();
      await expect(page.locator('#summary')).toHaveText('["tea",1,false,[]]');
      await expect(page).toHaveURL(list);
      await page.evaluate(() => (safari.refuses = false));
      await page.waitForURL(`${list}?q=tea`);
      await settle(page);
      await reload(page);
      await expect(page.locator('li')).toHaveCount(32);
    });
  });
}

for (const [query, values] of Object.entries({
  'q=green+tea&page=3&open=true&tag=a&tag=b': ['green tea', 3, true, ['a', 'b']],
  'page=abc&open=maybe': ['', 1, false, []],
  'page=&tag=': ['', 1, false, []],
  'page=%202&open=TRUE': ['', 2, true, []],
  'page=x&page=4&q=a&q=b': ['a', 4, false, []],
  'q=größe': ['größe', 1, false, []],
})) {
  test(`the server and the browser read ?${query} alike`, async ({ page }) => {
    const response = await page.goto(`/list?${query}`);
    expect(await response!.text()).toContain(`>${JSON.stringify(values)}</output>`);
    await settle(page);
    await expect(page.locator('#summary')).toHaveText(JSON.stringify(values));
    await expect(page.getByLabel('Search')).toHaveValue(values[0] as string);
  });
}
