import { expect, type Page } from '@playwright/test';
import { button, cards, link } from './helpers';

type Step = (page: Page) => Promise<unknown>;

const stall: Step = (page) => page.getByLabel('Delay').selectOption('1 hour');
const fail: Step = (page) => page.getByLabel('Fail requests').check();
const loadAgain: Step = (page) => page.getByLabel('Account').selectOption('Office');
const press =
  (name: string): Step =>
  (page) =>
    button(page, name).click();
const open =
  (name: string): Step =>
  (page) =>
    link(page, name).click();
const fill =
  (label: string, text: string): Step =>
  (page) =>
    page.getByLabel(label).fill(text);
const see =
  (text: string): Step =>
  (page) =>
    expect(page.getByText(text).first()).toBeVisible();
const announced =
  (role: 'status' | 'alert', text: string, count = 1): Step =>
  (page) =>
    expect(page.getByRole(role).filter({ hasText: text })).toHaveCount(count);

const quickView = press('Quick view of Stone mug');
const product = [open('Stone mug'), see('in stock'), see('Sample review')];
const cart = [
  ...product,
  press('Add to cart'),
  open('Green tea'),
  see('Picked in spring'),
  press('Add to cart'),
  open('Cart'),
  see('Summary'),
];

/** Each page in each state, as steps from the catalogue. The last step waits for the state. */
export const SCENES: Readonly<Record<string, readonly Step[]>> = {
  'catalogue with data': [see('Favourites:')],
  'catalogue loading': [stall, loadAgain, announced('status', 'Loading products')],
  'catalogue loading more': [
    stall,
    press('More'),
    (page): Promise<unknown> => expect(button(page, 'More')).toHaveAttribute('aria-busy', 'true'),
  ],
  'catalogue empty': [
    press('Like Copper kettle'),
    fill('Search', 'sofa'),
    announced('status', 'Nothing matches'),
  ],
  'catalogue failed': [fail, loadAgain, announced('alert', 'Retry', 2)],
  'catalogue with a failed page': [fail, press('More'), announced('alert', 'did not load')],
  'quick view with data': [quickView, see('in stock')],
  'quick view loading': [stall, quickView, announced('status', 'Checking stock')],
  'quick view failed': [fail, quickView, announced('alert', 'Retry')],
  'product with data': product,
  'product loading': [stall, open('Stone mug'), announced('status', 'Loading')],
  'product loading with no copy to show': [
    stall,
    open('Stone mug'),
    loadAgain,
    announced('status', 'Loading', 2),
  ],
  'product with its other tab': [
    ...product,
    (page): Promise<unknown> => page.getByRole('tab', { name: 'Pickup' }).click(),
    see('at the counter'),
  ],
  'product failed': [fail, open('Stone mug'), announced('alert', 'Retry', 2)],
  'product missing': [
    (page): Promise<unknown> => page.goto('/products/missing'),
    see('nothing at this address'),
    announced('alert', 'Retry', 2),
  ],
  'product with a failed review and stock': [
    ...product,
    fail,
    fill('Your review', 'Sturdy.'),
    press('Post review'),
    announced('alert', 'not posted'),
    announced('alert', 'The stock'),
  ],
  'cart with data': cart,
  'cart empty': [open('Cart'), see('Your cart is empty.')],
  'cart ordering': [...cart, stall, press('Pay'), announced('status', 'Placing your order')],
  'cart failed': [...cart, fail, press('Pay'), announced('alert', 'did not go through')],
  'cart ordered': [...cart, press('Pay'), see('Thank you.')],
  'details with a failed save': [
    open('Your details'),
    fill('Street', '3 High Street'),
    fail,
    press('Save'),
    announced('alert', 'not saved'),
  ],
  'built-in views': [
    open('Built-in views'),
    (page): Promise<unknown> =>
      expect(page.locator('vm-loading, vm-empty, vm-error button')).toHaveCount(3),
  ],
};

/** The clock must be running. */
export async function show(page: Page, steps: readonly Step[]): Promise<void> {
  await expect(cards(page)).toHaveCount(12);
  for (const step of steps) await step(page);
}
