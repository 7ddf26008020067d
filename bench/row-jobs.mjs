import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { buildApp } from './build-app.mjs';
import { interleave, median, print } from './measure.mjs';

const content = buildApp('rows');
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
});
try {
  const page = await browser.newPage();
  await page.setContent('<app-root></app-root>');
  await page.addScriptTag({ content, type: 'module' });
  await page.waitForFunction(() => window.runRows);
  for (const [count, rounds] of [
    [1000, 61],
    [10_000, 25],
  ]) {
    const run = (kind) => page.evaluate((args) => window.runRows(...args), [kind, count]);
    const samples = await interleave(['plain', 'ours'], run, rounds);
    for (const [part, label] of Object.entries({ total: 'with layout', script: 'script alone' })) {
      print(
        `Create, update and destroy ${count} rows, ${label} (µs)`,
        ['plain service, @switch', 'ngx-view-model'],
        samples.map((runs) => median(runs.map((spent) => spent[part]))),
      );
    }
  }
} finally {
  await browser.close();
}
