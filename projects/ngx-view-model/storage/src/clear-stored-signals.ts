import { type Injector, untracked } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { belongsTo } from './format';
import { Items } from './items';

/** The options of `clearStoredSignals`. */
export interface ClearStoredSignalsOptions {
  /**
   * The names of the stored signals to keep. In a keyed view model, the values for all keys are kept.
   * The values of history signals are always removed.
   */
  readonly except?: readonly string[];
  /** The injector to use when you call the function outside an injection context. */
  readonly injector?: Injector;
}

/**
 * Removes everything that the library has stored, including saved `historySignal` values, and
 * resets the live signals to their initial values. Use it when a user signs out.
 *
 * @example
 * ```ts
 * clearStoredSignals({ except: ['theme'], injector: this.injector });
 * ```
 */
export function clearStoredSignals(options: ClearStoredSignalsOptions = {}): void {
  const { except = [] } = options;
  const items = _TOOLS.requireInjector(clearStoredSignals, options).get(Items);
  untracked(() => {
    items.clear((item) => except.some((name) => belongsTo(item, name)));
  });
}
