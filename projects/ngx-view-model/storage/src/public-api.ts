/**
 * State that survives closing the browser.
 *
 * @module ngx-view-model/storage
 */

export { clearStoredSignals, type ClearStoredSignalsOptions } from './clear-stored-signals';
export type { StoredSignalOptions } from './options';
export { storedSignal } from './stored-signal';
