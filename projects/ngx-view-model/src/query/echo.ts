import { isSameContent } from '../support/content';

/**
 * Whether a value that a stream pushed during a write is known to lack that write's change. If it
 * cannot be told, as for a change that counts, the stream is left to report the write itself.
 */
export function lacksChange<T>(pushed: T, change: (value: T) => T): boolean {
  const changed = change(pushed);
  if (isSameContent(changed, pushed)) return false;
  if (Array.isArray(pushed) && Array.isArray(changed) && changed.length > pushed.length) {
    const rows = new Set<unknown>(pushed);
    const added = changed.filter((row) => !rows.has(row));
    return added.some((row) => !pushed.some((other) => isSameContent(row, other)));
  }
  // A change that can be made twice with no harm, such as a tick.
  return isSameContent(change(changed), changed);
}
