import { execSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';

const apps = [
  // The development build, in which the inspector can name classes.
  {
    name: 'demo',
    url: 'http://127.0.0.1:4317',
    command: 'npx ng serve demo --host 127.0.0.1 --port 4317 --watch=false',
  },
  // A production build under zone.js, whose two bundles name their classes differently.
  {
    name: 'server-and-leaks',
    url: 'http://127.0.0.1:4318',
    command: 'npx ng build server-and-leaks && node dist/server-and-leaks/server/server.mjs',
  },
];

export default defineConfig({
  testMatch: '*.e2e.ts',
  workers: 1,
  reporter: 'list',
  use: { launchOptions: { executablePath: execSync('command -v chromium').toString().trim() } },
  projects: apps.map(({ name, url }) => ({
    name,
    testDir: `projects/${name}/e2e`,
    use: { baseURL: url },
  })),
  webServer: apps.map(({ command, url }) => ({ command, url, timeout: 180_000 })),
});
