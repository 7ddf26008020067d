import type { Locator, Page } from '@playwright/test';

/** The inspector's list of instances. */
export function liveList(page: Page): Locator {
  return page.getByRole('list', { name: 'Live view models' });
}

/** The row of an instance, by a label such as `ProductVm("tea")`. Clicking it shows its details. */
export function liveRow(page: Page, label: string): Locator {
  return liveList(page).getByRole('button', { name: `${label},` });
}

/** Who holds the chosen instance. */
export function holderList(page: Page): Locator {
  return page.getByRole('list', { name: 'Holders' });
}

/** The status and age of the chosen instance's async states and commands. */
export function loadList(page: Page): Locator {
  return page.getByRole('list', { name: 'Loads and commands' });
}
