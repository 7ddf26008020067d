import { copyContent, isSameContent } from './content';

/** Kept for each object, since a shared constant may be changed before its next signal is made. */
const firstContents = new WeakMap<object, unknown>();

/**
 * Guards an initial value against being changed in place. The function gives the very object while
 * its content is unchanged, and otherwise a copy of what it first was.
 */
export function pristine<T>(initial: T): () => T {
  if (typeof initial !== 'object' || initial === null) return () => initial;
  if (!firstContents.has(initial)) firstContents.set(initial, copyContent(initial));
  const first = firstContents.get(initial);
  let current: T = initial;
  return () => {
    // The copy is handed out again until it is changed too, so that a signal sees no new value.
    if (!isSameContent(current, first)) current = copyContent(first) as T;
    return current;
  };
}
