import { _coded } from 'ngx-view-model';
import { NewerItem } from './format';
import { HISTORY } from './room';

/** A report names its item in production too, and carries what caused it as `cause`. */
function aboutItem(code: number, item: string, text: unknown, cause: unknown): Error {
  return _coded(code, text ? `${item} ${text as string}` : item, cause);
}

function reasonOf(cause: unknown): string {
  return (cause as Partial<Error> | null | undefined)?.message ?? String(cause);
}

export function asyncSchema(item: string): Error {
  return aboutItem(
    703,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `has an asynchronous schema, but a signal needs its value at once. Give storedSignal() a ` +
        `synchronous schema, and make the other checks afterwards.`,
    undefined,
  );
}

export function unreadableItem(item: string, cause: unknown): Error {
  return aboutItem(
    704,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `cannot be used: ${reasonOf(cause)}. The signal has its initial value, and ` +
        (cause instanceof NewerItem
          ? `the item stays as it is. Reload the page to get the newer release.`
          : `its first write copies the item to ${item}:unreadable.`),
    cause,
  );
}

export function storageFailed(item: string, cause: unknown): Error {
  return aboutItem(
    705,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `cannot be read or written, since the storage is full or blocked: ${reasonOf(cause)}. The ` +
        `signal goes on in memory, and later writes try again.`,
    cause,
  );
}

export function unserialisable(item: string, cause: unknown): Error {
  return aboutItem(
    706,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `was not written, and the stored item stays: ${reasonOf(cause)}. Store plain data` +
        (item.startsWith(HISTORY) ? '.' : ', or give storedSignal() a codec.'),
    cause,
  );
}

export function alteredValue(item: string, cause: unknown): Error {
  return aboutItem(
    710,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `was saved, but will not be read back as it was written: ${reasonOf(cause)}. ` +
        (item.startsWith(HISTORY)
          ? `Give historySignal() plain JSON data.`
          : `Store plain JSON data that the schema accepts, with null in place of undefined, or ` +
            `give storedSignal() a codec or a schema that restores the value.`),
    cause,
  );
}

export function newerItemKept(item: string, cause: unknown): Error {
  return aboutItem(
    711,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `was not written, since a newer release has stored it: ${reasonOf(cause)}. The signal goes ` +
        `on in memory. Reload the page to get that release, and never lower a signal's version.`,
    cause,
  );
}

export function backupDropped(item: string): Error {
  return aboutItem(
    712,
    item,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `was dropped, since the storage had no room for both this copy of an unreadable item and a ` +
        `new value. Store less, or give storedSignal() a migrate that reads the old item.`,
    undefined,
  );
}
