import { isSameContent } from '../support/content';

/**
 * Gives a function that compares by content, and remembers which rows of two arrays it found equal.
 * After a reload, the user's array and the source's have no row in common, and each keystroke in one
 * row would otherwise compare all the others again.
 */
export function createComparison(): (a: unknown, b: unknown) => boolean {
  const twins = new WeakMap<object, unknown>();
  const isSameRow = (a: unknown, b: unknown): boolean => {
    if (typeof a !== 'object' || !a || a === b) return Object.is(a, b);
    if (b !== undefined && twins.get(a) === b) return true;
    const isSame = isSameContent(a, b);
    if (isSame) twins.set(a, b);
    return isSame;
  };
  return (a, b) =>
    Array.isArray(a) && Array.isArray(b)
      ? a.length === b.length && Array.from(a).every((row, at) => isSameRow(row, b[at]))
      : isSameContent(a, b);
}
