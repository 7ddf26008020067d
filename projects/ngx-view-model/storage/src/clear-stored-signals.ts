import { type Injector, untracked } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { belongsTo } from './format';
import { Items } from './items';

/** The options of `clearStoredSignals`. */
export interface ClearStoredSignalsOptions {
  /** The names of the signals to leave as they are, for every key. */
  readonly except?: readonly string[];
  /** Needed outside an injection context. */
  readonly injector?: Injector;
}

/**
 * Removes the library's items, saved history values included, and puts live signals back to their
 * initial values: for signing out.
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
