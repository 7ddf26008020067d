import type { Signal } from '@angular/core';

const POLL_MS = 5;

/** Taken at import, before a test installs fake timers. */
const realClock = { setTimeout, clearTimeout, setInterval, clearInterval };

/**
 * Resolves when the state has the given status. After `timeoutMs`, 3000 by default, the promise
 * rejects with an error that names the last status seen. This function works with real timers and
 * with fake timers, whether or not the test advances time.
 *
 * @example
 * ```ts
 * await waitForStatus(vm.product, 'success');
 * ```
 */
export function waitForStatus<Status extends string>(
  state: { readonly status: Signal<Status> },
  status: NoInfer<Status>,
  { timeoutMs = 3000 }: { readonly timeoutMs?: number } = {},
): Promise<void> {
  if (state.status() === status) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const check = (isLast: boolean): void => {
      const seen = state.status();
      if (seen !== status && !isLast) return;
      for (const stop of stops) stop();
      if (seen === status) {
        resolve();
      } else {
        const text = `Waited ${timeoutMs} ms for the status '${status}', but it is '${seen}'.`;
        reject(Object.assign(new Error(`NVM0501: ${text}`), { code: 'NVM0501' }));
      }
    };
    // After the promises that an advance of a fake clock has settled.
    const checkSoon = (isLast: boolean): void => void Promise.resolve(isLast).then(check);
    const stops = [realClock, globalThis].map(
      ({ setTimeout, clearTimeout, setInterval, clearInterval }, index) => {
        // Few polls on what may be a fake clock, so that advancing it far stays quick.
        const poll = setInterval(
          () => check(false),
          index ? Math.max(POLL_MS, timeoutMs / 50) : POLL_MS,
        );
        const deadline = setTimeout(() => checkSoon(true), timeoutMs);
        return (): void => {
          clearInterval(poll);
          clearTimeout(deadline);
        };
      },
    );
    checkSoon(false);
  });
}
