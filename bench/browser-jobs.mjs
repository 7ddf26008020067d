import { execSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { buildApp } from './build-app.mjs';
import { interleave, print } from './measure.mjs';

const [plain, ...others] = ['plain', 'ours', 'signals'].map(
  (name) => gzipSync(buildApp(name)).length,
);
print(
  'Gzipped bytes added to a counter application',
  ['ngx-view-model', '@ngrx/signals'],
  others.map((size) => size - plain),
);

const content = buildApp('rows');
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
});
try {
  const page = await browser.newPage();
  await page.setContent('<app-root></app-root>');
  await page.addScriptTag({ content, type: 'module' });
  await page.waitForFunction(() => window.runRows);
  for (const count of [1000, 10_000]) {
    const run = (kind) => page.evaluate((args) => window.runRows(...args), [kind, count]);
    print(
      `Create, update and destroy ${count} rows (µs)`,
      ['plain service, @switch', 'ngx-view-model'],
      await interleave(['plain', 'ours'], run, 7),
    );
  }
} finally {
  await browser.close();
}
