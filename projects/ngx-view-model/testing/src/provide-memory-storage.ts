import type { Provider } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';

/**
 * In the testing module's providers: keeps the items of `storedSignal` and `historySignal` in
 * memory, so that tests neither share nor leave any. The objects that you give are read and written,
 * so they can both seed the storage and show what was stored.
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
