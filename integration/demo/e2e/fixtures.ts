import { test as base, expect } from '@playwright/test';
import { settle } from './helpers';

/**
 * Opens the catalogue, and fails a test that logs an error or an NVM warning, or that has a raw HTTP
 * error on screen at any moment, in any tab.
 * With `isClockPaused`, time passes only when the test says so.
 */
export const test = base.extend<{ isClockPaused: boolean }>({
  isClockPaused: [false, { option: true }],
  page: async ({ context, page, isClockPaused }, use) => {
    const problems: string[] = [];
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error' || /NVM\d/.test(message.text())) problems.push(message.text());
    });
    await context.addInitScript(reportRawErrors);
    if (isClockPaused) await context.addInitScript(removeViewTransitions);
    await page.clock.install({ time: 0 });
    if (isClockPaused) await page.clock.pauseAt(3_600_000);
    await page.goto('/');
    if (isClockPaused) await settle(page);
    await use(page);
    expect(problems).toEqual([]);
  },
});

/** A view transition waits for a real frame, by which time a paused clock has had its run. */
function removeViewTransitions(): void {
  Reflect.deleteProperty(Document.prototype, 'startViewTransition');
}

function reportRawErrors(): void {
  new MutationObserver(() => {
    const text = document.querySelector('app-root')?.textContent ?? '';
    const raw = /Http failure|HttpErrorResponse|Service Unavailable|Not Found|\[object /.exec(text);
    if (raw) console.error(`A raw error is on screen: ${raw[0]}`);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
