import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { buildApp } from './build-app.mjs';
import { interleave, median, print } from './measure.mjs';

const ROWS = 2000;
const STEPS = ['show', 'invalidate', 'remove'];
const contenders = {
  'ngx-view-model': 'ours',
  "Angular's resource": 'resource',
  "TanStack's adapter": 'tanstack',
};

/** Each contender has a page of its own, so that none collects another's garbage. */
async function open(browser, content, kind) {
  const page = await browser.newPage();
  // Hidden rows need no layout or paint, so what the main thread does is script.
  await page.setContent('<app-root hidden></app-root>');
  await page.addScriptTag({ content, type: 'module' });
  await page.waitForFunction(() => window.runStep);
  const session = await page.context().newCDPSession(page);
  // The thread's own clock counts every timer, microtask and render, and stands still while it waits.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMicros = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1e6;
  };

  return async function round() {
    const spent = [];
    for (const step of STEPS) {
      const before = await busyMicros();
      await page.evaluate((args) => window.runStep(...args), [kind, step, ROWS]);
      spent.push((await busyMicros()) - before);
      await page.evaluate((args) => window.checkStep(...args), [kind, step, ROWS]);
    }
    return [...spent, spent.reduce((sum, micros) => sum + micros)];
  };
}

const content = buildApp('query-rows');
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
});
try {
  const rounds = [];
  for (const kind of Object.values(contenders)) rounds.push(await open(browser, content, kind));
  const samples = await interleave(rounds, (round) => round(), 21);
  [...STEPS, 'all three'].forEach((step, index) => {
    print(
      `${ROWS} rows with a query each: ${step}, script alone (µs)`,
      Object.keys(contenders),
      samples.map((runs) => median(runs.map((spent) => spent[index]))),
    );
  });
} finally {
  await browser.close();
}
