import { BACKUP, PREFIX } from './format';
import type { StorageLike } from './options';

/** The index of history values. Each value's name is this, its entry's id and its slot. */
export const HISTORY = `${PREFIX}$history`;

const BACKUP_NAME = new RegExp(`^${PREFIX}.+${BACKUP}(?::(\\d+))?$`);

export function isBackup(name: string): boolean {
  return BACKUP_NAME.test(name);
}

/** Browsers differ in what they call the error, and other storages have only a message. */
function isFull(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return /quota|full/i.test(`${name} ${message}`);
}

/**
 * The items that may give way to a new value, in groups that go together: the values of each history
 * entry and then each backup, the oldest first. The entries of the items in `needed` are spared.
 */
export function expendable(
  storage: StorageLike,
  names: readonly string[],
  needed: readonly string[],
): string[][] {
  const spared = new Set(needed.map(entryOf));
  const entries = new Map<string, string[]>();
  const backups: string[] = [];
  for (const name of new Set(names)) {
    const id = entryOf(name);
    if (isBackup(name)) backups.push(name);
    else if (id !== undefined && !spared.has(id)) {
      if (!entries.has(id)) entries.set(id, []);
      entries.get(id)?.push(name);
    }
  }
  const order = entryOrder(storage);
  // The latest copy has no number.
  const age = (name: string): number => Number(BACKUP_NAME.exec(name)?.[1] ?? Number.MAX_VALUE);
  return [
    ...[...entries].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)).map(([, all]) => all),
    ...backups.sort((a, b) => age(a) - age(b)).map((name) => [name]),
  ];
}

/**
 * Removes one group after another until `write` succeeds, and then puts back what still fits. So a
 * value that is too large in any case costs nothing. Throws if it never succeeds.
 */
export function writeInPlaceOf(
  storage: StorageLike,
  groups: readonly (readonly string[])[],
  write: () => void,
  onDropped: (name: string) => void,
): void {
  const removed: [name: string, text: string][] = [];
  try {
    for (const group of groups) {
      if (succeeds(write)) return;
      for (const name of group) {
        const text = storage.getItem(name);
        if (text === null) continue;
        // A storage that refuses every write throws here, before it loses what it could not take back.
        storage.setItem(name, text);
        storage.removeItem(name);
        removed.unshift([name, text]);
      }
    }
    write();
  } finally {
    for (const [name, text] of removed) {
      if (storage.getItem(name) === null) succeeds(() => storage.setItem(name, text));
      if (storage.getItem(name) !== text) onDropped(name);
    }
  }
}

/** Gives `false` if the storage is full, and throws any other fault. */
export function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (isFull(error)) return false;
    throw error;
  }
}

function entryOf(name: string): string | undefined {
  return name.startsWith(`${HISTORY}/`) ? name.split('/')[1] : undefined;
}

function entryOrder(storage: StorageLike): unknown[] {
  try {
    const { value } = JSON.parse(storage.getItem(HISTORY) ?? '') as { value: unknown[][] };
    return value.map(([id]) => id);
  } catch {
    return [];
  }
}
