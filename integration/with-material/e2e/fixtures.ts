import { randomUUID } from 'node:crypto';
import { test as base, expect } from '@playwright/test';
import type { Call } from '../server/held-api.mjs';

/** `if` is the control: what fails inside it is no fault of the library's directives. */
export const WRAPPERS = ['if', 'vmState', 'stateProperty'];

interface Api {
  /** Every request that the server has had from this test's page. */
  calls(): Promise<Call[]>;
  /** Waits until the server holds this request open, and no other. */
  holds(request: string): Promise<void>;
  /** Answers the request once the page has drawn all that it can without it. */
  answer(request: string): Promise<void>;
}

interface Fixtures {
  api: Api;
  /** Opens a page, and then lets its data arrive. */
  open: (path: string) => Promise<void>;
  failOnErrors: void;
}

export const test = base.extend<Fixtures>({
  api: async ({ page, request }, use) => {
    const headers = { 'x-test': randomUUID() };
    await page.setExtraHTTPHeaders(headers);
    const api: Api = {
      calls: async () => (await request.get('/control/calls', { headers })).json(),
      holds: (name) =>
        expect
          .poll(async () => (await api.calls()).filter(({ state }) => state === 'open'))
          .toMatchObject([{ request: name }]),
      answer: async (name) => {
        await api.holds(name);
        await page.evaluate(
          () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
        );
        await request.post('/control/answer', { headers, failOnStatusCode: true });
      },
    };
    await use(api);
  },

  open: async ({ page, api }, use, { project }) => {
    await use(async (path) => {
      await page.goto(path);
      expect(await page.evaluate(() => 'Zone' in globalThis)).toBe(project.name.endsWith('-zone'));
      await api.answer('GET /api/shelf');
    });
  },

  failOnErrors: [
    async ({ page, baseURL }, use): Promise<void> => {
      const errors: string[] = [];
      page.on('console', (message) => {
        if (message.type() === 'error') errors.push(message.text());
      });
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('request', (request) => {
        if (!request.url().startsWith(`${baseURL}/`)) errors.push(`Requested ${request.url()}`);
      });
      await use();
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});
