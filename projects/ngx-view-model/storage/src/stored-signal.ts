import { signal, untracked, type WritableSignal } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { asyncSchema } from './errors';
import { Format, itemName, validate } from './format';
import { Hydration } from './hydration';
import { Items } from './items';
import type { StoredSignalOptions } from './options';

/**
 * Creates a writable signal whose value is saved in `localStorage` or another storage. Signals with
 * the same name have the same value, also across tabs. Inside a keyed view model, a separate value
 * is stored for each key.
 *
 * @example
 * ```ts
 * readonly text = storedSignal('review-text', '');
 * ```
 */
export function storedSignal<T>(
  name: string,
  initial: T,
  options: NoInfer<StoredSignalOptions<T>> = {},
): WritableSignal<T> {
  const injector = _TOOLS.requireInjector(storedSignal, options);
  if (typeof name !== 'string' || !name.trim()) throw _TOOLS.emptyName(storedSignal);
  const fullName = itemName(name, _TOOLS.instanceBehind(injector)?.key);
  checkOptions(fullName, initial, options);
  const { storage: area = 'local' } = options;
  const items = injector.get(Items);
  const hydration = injector.get(Hydration);
  const format = new Format<unknown>(initial, options as StoredSignalOptions<unknown>);

  const value = signal(format.initial as T);
  const show = value.set;
  let item = untracked(() => items.open(area, fullName));
  let isHeldBack = hydration.isUnderWay;
  let hasEnded = false;
  /** How often the items had been cleared when it was made, or last written by a living owner. */
  let knownClearings = items.clearings;
  /** Whether the item had a value when the owner ended, or at the last write since. */
  let didExist = false;
  const refresh = (): void => {
    untracked(() => {
      if (!isHeldBack) show(item.valueFor(format) as T);
    });
  };
  const release = (): void => {
    if (!isHeldBack) return;
    isHeldBack = false;
    refresh();
  };
  if (isHeldBack) hydration.afterwards(release);
  item.subscribers.add(refresh);
  refresh();
  _TOOLS.onEnd(injector, () => {
    hasEnded = true;
    item.subscribers.delete(refresh);
    didExist = item.exists;
    items.close(area, item);
  });

  const write = (next: (current: T) => T): void => {
    // An update must start from the stored value, or it would replace that with the initial one.
    release();
    if (!hasEnded) {
      knownClearings = items.clearings;
      // No event tells of what this tab's own code has done to the storage.
      item.reread();
      item.write(format, next(value()));
      items.saveSoon(item);
    } else if (knownClearings === items.clearings) {
      // A save that finishes after its page may still drop its draft, but not bring back a former user's.
      item = items.open(area, fullName);
      // An item that has gone since was cleared by the application itself.
      if (item.exists || !didExist) {
        item.write(format, next(item.valueFor(format) as T));
        didExist = item.exists;
        items.saveSoon(item);
      }
      refresh();
      items.close(area, item);
    }
  };
  return _TOOLS.intercept(value, write);
}

function checkOptions<T>(item: string, initial: T, options: StoredSignalOptions<T>): void {
  const { storage = 'local', version = 1, schema } = options;
  if (!Number.isInteger(version) || version < 0) {
    throw _TOOLS.invalidOption('storedSignal', 'version', version, 'a whole number');
  }
  if (storage !== 'local' && storage !== 'session' && typeof storage?.getItem !== 'function') {
    throw _TOOLS.invalidOption(
      'storedSignal',
      'storage',
      storage,
      `'local', 'session' or a Storage`,
    );
  }
  if (schema && !validate(schema, initial)) throw asyncSchema(item);
}
