import { expect, test } from '@playwright/test';

declare const harness: { events: string[]; tracked: WeakRef<object>[]; round(id: number): void };
declare const added: Element[];

test('concurrent requests wait for their own loads and end their own instances', async ({
  request,
}) => {
  await Promise.all(
    ['a', 'b', 'c', 'd'].map(async (name) => {
      const response = await request.get(`/${name}`);
      expect(await response.text()).toContain(`>title of ${name} &lt;/script`);
      expect(response.headers()['x-events']).toBe('disposed');
    }),
  );
});

test('hydration keeps the nodes, loads nothing, and is stable beside a grace timer', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const nodes: Node[] = [];
    Object.assign(window, { added: nodes });
    new MutationObserver((changes) =>
      nodes.push(...changes.flatMap((change) => [...change.addedNodes])),
    ).observe(document, { childList: true, subtree: true });
  });
  await page.goto('/x');
  await page.waitForFunction('window.harness');
  await expect(page.locator('h1')).toHaveText('title of x </script><b>');
  await expect(page.locator('p')).toHaveText('body of x </script><b>');
  await expect(page.locator('aside')).toHaveText('note of x </script><b>');
  await expect(page.locator('output')).toHaveText('row 1 of x </script><b>, true');
  expect(await page.evaluate(() => harness.events)).toEqual(['rendered']);
  const names = await page.evaluate(() => added.map((node) => node.nodeName));
  expect(names.filter((name) => /^(H1|P|ASIDE|OUTPUT|B|VM-.*)$/.test(name))).toEqual([
    'H1',
    'P',
    'ASIDE',
    'OUTPUT',
  ]);
});

test('nothing of 1,000 closed pages stays reachable', async ({ page }) => {
  await page.goto('/x');
  await page.waitForFunction('window.harness');
  await page.evaluate(() => {
    for (let id = 0; id < 1000; id++) harness.round(id);
  });
  expect(await page.evaluate(() => harness.tracked.length)).toBe(3000);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() =>
        harness.tracked.flatMap((ref, index) => (ref.deref() ? index : [])),
      );
    })
    .toEqual([]);
});

test("a click into the page's own frame blurs the window, and changes no state", async ({
  page,
}) => {
  await page.goto('/x');
  await page.waitForFunction('window.harness');
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('iframe'), { srcdoc: '<input>' }));
    addEventListener('blur', () => harness.events.push('blur'));
  });
  await page.frameLocator('iframe').locator('input').click();
  await expect.poll(() => page.evaluate(() => harness.events)).toEqual(['rendered', 'blur']);
});
