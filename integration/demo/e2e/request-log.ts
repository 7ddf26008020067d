import { expect, type Page } from '@playwright/test';

/** How many of each page's requests `expectSent` has accounted for. */
const CHECKED = new WeakMap<Page, number>();

/** Every request since the page was opened, oldest first. Fails if the log has dropped any. */
export async function requests(page: Page, containing = ''): Promise<string[]> {
  const { count, lines } = await page
    .locator('app-backend-controls ol')
    .evaluate((log: HTMLOListElement) => ({
      count: log.start,
      lines: [...log.children].map((line) => line.textContent ?? ''),
    }));
  expect(lines, 'The log has dropped requests').toHaveLength(count);
  return lines.reverse().filter((line) => line.includes(containing));
}

/** Expects exactly these requests since the last call, in any order. The clock must be paused. */
export async function expectSent(page: Page, expected: readonly string[]): Promise<void> {
  const all = await requests(page);
  expect(all.slice(CHECKED.get(page)).sort()).toEqual([...expected].sort());
  CHECKED.set(page, all.length);
}

/** A page that has been loaded again has a new log. */
export function forgetSent(page: Page): void {
  CHECKED.delete(page);
}

export function searchRequest({
  account = 'Home',
  search = '',
  sort = 'featured',
  page = 1,
} = {}): string {
  return `${account}: GET /api/products?search=${search}&sort=${sort}&page=${page}`;
}

export function catalogueRequests(account = 'Home'): string[] {
  return [searchRequest({ account }), `${account}: GET /api/favourites`];
}

export function productPageRequests(id: string, account = 'Home'): string[] {
  return ['products', 'reviews', 'stock'].map(
    (resource) => `${account}: GET /api/${resource}/${id}`,
  );
}
