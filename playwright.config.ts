import { execSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';

const url = 'http://127.0.0.1:4317';

export default defineConfig({
  testDir: 'projects/demo/e2e',
  testMatch: '*.e2e.ts',
  workers: 1,
  reporter: 'list',
  use: {
    baseURL: url,
    launchOptions: { executablePath: execSync('command -v chromium').toString().trim() },
  },
  // The development build, in which the inspector can name classes.
  webServer: {
    command: 'npx ng serve demo --host 127.0.0.1 --port 4317 --watch=false',
    url,
    timeout: 180_000,
  },
});
