import type { ApplicationRef } from '@angular/core';
import { test as base, expect, type Page } from '@playwright/test';
import type { Controls } from '../src/controls';

declare global {
  var app: ApplicationRef;
  var controls: Controls;
}

/** Fails on any error or warning, in any tab, that the test has not taken out of `errors`. */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ context }, use): Promise<void> => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(String(error.error())));
      context.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) errors.push(message.text());
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until the application is stable, and the router has had its turn to scroll. */
export async function settle(page: Page): Promise<void> {
  await page.waitForFunction('window.app');
  await page.evaluate(async () => {
    for (let round = 0; round < 2; round++) {
      await app.whenStable();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  });
}

export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await settle(page);
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await settle(page);
}

export async function click(page: Page, text: string): Promise<void> {
  await page.locator('a, button').getByText(text, { exact: true }).click();
  await settle(page);
}

/** Back or Forward, to an entry of the same document. */
export async function go(page: Page, steps: number): Promise<void> {
  await page.evaluate(
    (steps) =>
      new Promise((resolve) => {
        addEventListener('popstate', () => setTimeout(resolve), { once: true });
        history.go(steps);
      }),
    steps,
  );
  await settle(page);
}

export async function scroll(page: Page, y: number): Promise<void> {
  await page.evaluate((y) => scrollTo(0, y), y);
}

export async function expectList(page: Page, rows: number, y: number): Promise<void> {
  await expect
    .poll(() => page.evaluate(() => ({ rows: document.querySelectorAll('li').length, y: scrollY })))
    .toEqual({ rows, y });
}

export function item(value: unknown): string {
  return JSON.stringify({ format: 1, version: 1, value });
}

export function stored(page: Page, name: string): Promise<string | null> {
  return page.evaluate((name) => localStorage.getItem(`nvm:${name}`), name);
}
