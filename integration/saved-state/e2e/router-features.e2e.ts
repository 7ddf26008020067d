import { expect, type Page } from '@playwright/test';
import type { Feature } from '../src/controls';
import { click, open, reload, scroll, settle, test } from './support';

declare const counts: { transitions: number; writes: number };

const SETUPS: Record<string, { features: Feature[]; base?: string }> = {
  'view transitions, scrolling and inputs': { features: ['transitions', 'scrolling', 'inputs'] },
  'the hash location': { features: ['transitions', 'scrolling', 'inputs'], base: '/hash#' },
  // Without the router's scroller, the browser itself scrolls after each navigation.
  'the Navigation API alone': { features: ['navigationApi'] },
  'the Navigation API and the rest': {
    features: ['navigationApi', 'transitions', 'scrolling', 'inputs'],
  },
};

/** Runs in the page, and counts view transitions and changes of the history by either API. */
function start(features: Feature[]): void {
  Object.assign(window, { controls: { features }, counts: { transitions: 0, writes: 0 } });
  const startViewTransition = document.startViewTransition.bind(document);
  document.startViewTransition = (update) => {
    counts.transitions++;
    return startViewTransition(update);
  };
  const { navigation } = window as unknown as { navigation: EventTarget };
  navigation.addEventListener('currententrychange', () => counts.writes++);
}

const search = (page: Page) => page.getByLabel('Search');
const note = (page: Page) => page.getByLabel('Note');
const transitions = (page: Page) => page.evaluate(() => counts.transitions);

/** Waits until the application is stable, and no view transition covers the page. */
async function rest(page: Page): Promise<void> {
  await settle(page);
  await page.waitForFunction(() => !document.querySelector(':active-view-transition'));
}

async function go(page: Page, steps: number): Promise<void> {
  await page.evaluate(
    (steps) =>
      new Promise((resolve) => {
        const { navigation } = window as unknown as { navigation: EventTarget };
        navigation.addEventListener('currententrychange', () => setTimeout(resolve), {
          once: true,
        });
        history.go(steps);
      }),
    steps,
  );
  await rest(page);
}

/** Types and clicks in one task, so that the write is certain to be waiting at the click. */
async function typeAndClick(page: Page, label: string, text: string, link: string): Promise<void> {
  const target = await page.getByRole('link', { name: link, exact: true }).elementHandle();
  await page.getByLabel(label).evaluate(
    (field: HTMLInputElement, { text, target }) => {
      field.value = text;
      field.dispatchEvent(new Event('input'));
      (target as HTMLElement).click();
    },
    { text, target },
  );
  await rest(page);
}

for (const [setup, { features, base = '' }] of Object.entries(SETUPS)) {
  test.describe(`with ${setup}`, () => {
    async function openSearch(page: Page, query = ''): Promise<void> {
      await page.addInitScript(start, features);
      await open(page, `${base}/search${query}`);
      await rest(page);
    }

    async function expectAddress(page: Page, path: string, query: object): Promise<void> {
      const address = () => {
        const { href, origin } = new URL(page.url());
        const url = new URL(href.slice(origin.length + base.length), origin);
        return [url.pathname, Object.fromEntries(url.searchParams)];
      };
      await expect.poll(address).toEqual([path, query]);
      await rest(page);
    }

    if (features.includes('transitions')) {
      test('a write starts no view transition and swallows no click, and a link starts one', async ({
        page,
      }) => {
        await openSearch(page);
        const before = await transitions(page);
        const { x, y } = (await page.getByText('Count').boundingBox())!;
        await note(page).pressSequentially('hot');
        await search(page).pressSequentially('tea', { delay: 50 });
        // Unlike a locator, the mouse does not wait until the button can be hit.
        await page.mouse.click(x + 5, y + 5);
        await expect(page.locator('#clicks')).toHaveText('1');
        await click(page, 'Next');
        await expectAddress(page, '/search', { q: 'tea', page: '2' });
        expect(await transitions(page)).toBe(before);
        await click(page, 'Plain');
        expect(await transitions(page)).toBe(before + 1);
      });
    }

    test('a write keeps the focus, the caret, the position and the title, and sets the input', async ({
      page,
    }) => {
      await openSearch(page, '?q=gn');
      await expect(page).toHaveTitle('From the route');
      await click(page, 'Rename');
      await scroll(page, 1500);
      await search(page).focus();
      await search(page).evaluate((field: HTMLInputElement) => field.setSelectionRange(1, 1));
      for (const [keys, q] of Object.entries({ r: 'grn', ee: 'green' })) {
        await page.keyboard.type(keys);
        await expectAddress(page, '/search', { q });
        await expect(search(page)).toBeFocused();
      }
      expect(await search(page).evaluate((it: HTMLInputElement) => it.selectionStart)).toBe(4);
      await expect(page.locator('#input')).toHaveText(features.includes('inputs') ? 'green' : '');

      await click(page, 'Next');
      await expectAddress(page, '/search', { q: 'green', page: '2' });
      await expect(page.getByText('Next')).toBeFocused();
      await note(page).pressSequentially('hot', { delay: 50 });
      await rest(page);
      await expect(note(page)).toBeFocused();
      expect(await page.evaluate(() => scrollY)).toBe(1500);
      expect(await page.title()).toBe('From the page');
    });

    test('a historySignal comes to rest, and outlasts Back, Forward and a reload', async ({
      page,
    }) => {
      await openSearch(page);
      await note(page).fill('first');
      await search(page).fill('tea');
      await expectAddress(page, '/search', { q: 'tea' });
      await click(page, 'Next');
      await expectAddress(page, '/search', { q: 'tea', page: '2' });
      await expect(note(page)).toHaveValue('');
      await note(page).fill('second');
      await click(page, 'Plain');
      await go(page, -1);
      await expect(note(page)).toHaveValue('second');
      await go(page, -1);
      await expect(note(page)).toHaveValue('first');
      await reload(page);
      await expect(note(page)).toHaveValue('first');
      await expect(search(page)).toHaveValue('tea');
      await go(page, 1);
      await expect(note(page)).toHaveValue('second');

      // A loop shows only as time passes.
      await page.waitForTimeout(200);
      const writes = await page.evaluate(() => counts.writes);
      await page.waitForTimeout(300);
      expect(await page.evaluate(() => counts.writes)).toBe(writes);
    });

    test('a page that Back builds has its own values from the start', async ({ page }) => {
      await openSearch(page);
      await note(page).fill('first');
      await click(page, 'Plain');
      await go(page, -1);
      await expect(page.locator('#first-note')).toHaveText('first');
    });

    test('a browserUrl mask stays, also after a reload', async ({ page }) => {
      await openSearch(page);
      await click(page, 'Mask');
      await expectAddress(page, '/pretty', {});
      await note(page).fill('hot');
      await search(page).fill('tea');
      await expectAddress(page, '/pretty', { q: 'tea' });
      await reload(page);
      await expectAddress(page, '/pretty', { q: 'tea' });
      await expect(search(page)).toHaveValue('tea');
      await expect(note(page)).toHaveValue('hot');
      await search(page).fill('mug');
      await expectAddress(page, '/pretty', { q: 'mug' });
    });

    test('a parameter that Location.replaceState removed stays away, also after a reload', async ({
      page,
    }) => {
      await openSearch(page, '?code=secret&other=1');
      await click(page, 'Drop the code');
      await expectAddress(page, '/search', { other: '1' });
      await note(page).fill('hot');
      await search(page).fill('tea');
      await expectAddress(page, '/search', { other: '1', q: 'tea' });
      await reload(page);
      await expectAddress(page, '/search', { other: '1', q: 'tea' });
      await expect(note(page)).toHaveValue('hot');
      await search(page).fill('mug');
      await expectAddress(page, '/search', { other: '1', q: 'mug' });
    });

    test('a link that merges or preserves parameters carries text that was waiting', async ({
      page,
    }) => {
      await openSearch(page);
      await typeAndClick(page, 'Search', 'tea', 'Sort');
      await expectAddress(page, '/search', { q: 'tea', sort: 'name' });
      await expect(search(page)).toHaveValue('tea');
      await typeAndClick(page, 'Search', 'mug', 'As a list');
      await expectAddress(page, '/list', { q: 'mug', sort: 'name' });
      await expect(search(page)).toHaveValue('mug');
    });

    test('text that was waiting at another link is there after Back', async ({ page }) => {
      await openSearch(page);
      await typeAndClick(page, 'Search', 'tea', 'Plain');
      await expectAddress(page, '/', {});
      await go(page, -1);
      await expect(search(page)).toHaveValue('tea');
      await expectAddress(page, '/search', { q: 'tea' });
      await typeAndClick(page, 'Note', 'hot', 'Plain');
      await expectAddress(page, '/', {});
      await go(page, -1);
      await expect(note(page)).toHaveValue('hot');
    });
  });
}
