// An Angular application in production mode. Import it before anything that imports Angular.
import assert from 'node:assert/strict';

globalThis.ngDevMode = false;
await import('@angular/compiler');
const { createApplication } = await import('@angular/platform-browser');
const { platformServer, provideServerRendering } = await import('@angular/platform-server');

export const app = await createApplication(
  { providers: [provideServerRendering()] },
  { platformRef: platformServer() },
);
// The server platform only lends its DOM. As in a browser, `app.tick()` must run render hooks.
globalThis.ngServerMode = false;

/** Nanoseconds per call. To prove its work, `run(i)` returns `i * 2`. */
export function nanosEach(count, run) {
  const start = performance.now();
  let sum = 0;
  for (let i = 0; i < count; i++) sum += run(i);
  const elapsed = performance.now() - start;
  assert.equal(sum, count * (count - 1));
  return (elapsed * 1e6) / count;
}
