import { execSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';

const apps = [
  // The development build, in which the inspector can name classes. The two servers would share one
  // cache of prebundled packages, and a lazy page could then get the other's copy of Angular.
  {
    name: 'demo',
    project: 'demo',
    url: 'http://127.0.0.1:4317',
    command: 'npx ng serve demo --host 127.0.0.1 --port 4317 --watch=false --prebundle=false',
  },
  {
    name: 'demo-zone',
    project: 'demo',
    testMatch: 'saved-*.e2e.ts',
    url: 'http://127.0.0.1:4316',
    command:
      'npx ng serve demo -c zone --host 127.0.0.1 --port 4316 --watch=false --prebundle=false',
  },
  {
    name: 'inspector-page',
    project: 'inspector-page',
    url: 'http://127.0.0.1:4420',
    command: 'npx ng serve inspector-page --host 127.0.0.1 --port 4420 --watch=false',
  },
  // Production builds, in each of which the two bundles name their classes differently.
  ...Object.entries({ zone: 4318, zoneless: 4319 }).map(([name, port]) => ({
    name,
    project: 'server-and-leaks',
    url: `http://127.0.0.1:${port}`,
    command:
      `npx ng build server-and-leaks -c ${name} && ` +
      `node dist/server-and-leaks/${name}/server/server.mjs ${port}`,
  })),
  // Development builds, in which Angular reports a binding that changed after it was checked.
  ...Object.entries({ zone: 4400, zoneless: 4401 }).map(([name, port]) => ({
    name: `material-${name}`,
    project: 'with-material',
    url: `http://127.0.0.1:${port}`,
    command:
      `npx ng build with-material -c ${name} && ` +
      `npx tsc -p integration/with-material/server --outDir dist/with-material/${name}/server && ` +
      `node dist/with-material/${name}/server/main.mjs ${port}`,
  })),
  // Development builds, in which Angular reports a node that hydration did not expect.
  ...Object.entries({ zone: 4410, zoneless: 4411 }).map(([name, port]) => ({
    name: `saved-state-${name}`,
    project: 'saved-state',
    url: `http://127.0.0.1:${port}`,
    command:
      `npx ng build saved-state -c ${name} && ` +
      `node dist/saved-state/${name}/server/server.mjs ${port}`,
  })),
  // The router differs between Angular's major versions, in ways that only a browser shows.
  {
    name: 'saved-state-22',
    project: 'saved-state',
    testMatch: ['history.e2e.ts', 'router-features.e2e.ts', 'url.e2e.ts'],
    url: 'http://127.0.0.1:4412',
    command: 'scripts/serve-on-angular-22.sh 4412',
  },
  {
    name: 'site',
    project: 'site',
    url: 'http://127.0.0.1:4430',
    command: 'npm run site && cd site && npx vitepress preview --host 127.0.0.1 --port 4430',
  },
];

// The headless shell opens a page in about two thirds of the time, since it has no windows to set up.
const browser = execSync('command -v chromium-headless-shell || command -v chromium');

export default defineConfig({
  testMatch: '*.e2e.ts',
  workers: 1,
  // No test measures speed, and a busy machine can be several times slower than an idle one.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: browser.toString().trim() } },
  projects: apps.map(({ name, project, url, command, ...rest }) => ({
    ...rest,
    name,
    testDir: `integration/${project}/e2e`,
    use: { baseURL: url },
    webServer: { command, url, timeout: 600_000 },
  })),
});
