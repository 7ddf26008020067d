/**
 * Helpers for tests, in Jest and Vitest alike.
 *
 * @module ngx-view-model/testing
 */

export { createViewModel } from './create-view-model';
export { type LiveViewModel, liveViewModels } from './live-view-models';
export { provideViewModelOverride } from './provide-override';
export { waitForStatus } from './wait-for-status';
export { provideMemoryStorage } from './provide-memory-storage';
