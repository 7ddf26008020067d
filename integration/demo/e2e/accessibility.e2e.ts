import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';
import { SCENES, show } from './scenes';

const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 720 } };

async function violations(page: Page) {
  // The legacy mode checks in the page itself, and saves opening a second one for each run.
  const results = await new AxeBuilder({ page }).setLegacyMode().exclude('vm-inspector').analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const [name, steps] of Object.entries(SCENES)) {
  test(`${name}: passes axe and fits the window, on a desktop and a phone`, async ({ page }) => {
    test.slow();
    await show(page, steps);
    // A change of the window's size would abort a view transition, which the router logs.
    await page.waitForFunction(() => !document.querySelector(':active-view-transition'));
    for (const [screen, size] of Object.entries(SCREENS)) {
      await page.setViewportSize(size);
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: `test-results/scenes/${screen}/${name}.png` });
      expect.soft(await violations(page), screen).toEqual([]);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, screen).toBeLessThanOrEqual(size.width);
    }
  });
}

test('stills the skeletons for a visitor who asks for less motion', async ({ page }) => {
  const animations = () =>
    page.locator('main').evaluate((main) => main.getAnimations({ subtree: true }).length);
  await show(page, SCENES['catalogue loading']);
  expect(await animations()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(animations).toBe(0);
});
