import type { Provider } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';

/**
 * Keeps the values of `storedSignal` and `historySignal` in memory, so that tests neither share
 * stored values nor leave any behind. List this provider in the testing module.
 *
 * The storage reads and writes the objects that you pass. Use them to set values before a test, and
 * to check what was stored.
 *
 * @example
 * ```ts
 * const local = { 'nvm:theme': '{"format":1,"version":1,"value":"dark"}' };
 * TestBed.configureTestingModule({ providers: [provideMemoryStorage({ local })] });
 * ```
 */
export function provideMemoryStorage(
  items: {
    readonly local?: Record<string, string>;
    readonly session?: Record<string, string>;
  } = {},
): Provider {
  const useFactory = (): unknown => ({
    local: storageOver(items.local),
    session: storageOver(items.session),
  });
  return { provide: _TOOLS.STORAGE_AREAS, useFactory };
}

function storageOver(items: Record<string, string> = {}): Omit<Storage, 'clear'> {
  return {
    get length(): number {
      return Object.keys(items).length;
    },
    key: (index: number) => Object.keys(items)[index] ?? null,
    getItem: (name: string) => (Object.hasOwn(items, name) ? items[name] : null),
    setItem: (name: string, text: string) => (items[name] = text),
    removeItem: (name: string) => Reflect.deleteProperty(items, name),
  };
}
