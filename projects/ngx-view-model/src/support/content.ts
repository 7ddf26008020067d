import { isPlain } from './plain';

/** Anything deeper is probably a cycle, and counts as different. */
const MAX_DEPTH = 100;

/** Arrays, plain objects and dates are compared by content, and all else by identity. */
export function isSameContent(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (depth > MAX_DEPTH || !isPlain(a) || !isPlain(b)) return false;
  if (Array.isArray(a) !== Array.isArray(b) || (Array.isArray(a) && a.length !== b['length'])) {
    return false;
  }
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isSameContent(a[name], b[name], depth + 1))
  );
}

/** A copy to compare with later, since the original may be changed in place by then. */
export function copyContent(value: unknown, ancestors: readonly unknown[] = []): unknown {
  if (value instanceof Date) return new Date(+value);
  if (!isPlain(value) || ancestors.length > MAX_DEPTH || ancestors.includes(value)) return value;
  const path = [...ancestors, value];
  return Array.isArray(value)
    ? value.map((part) => copyContent(part, path))
    : Object.fromEntries(
        Object.entries(value).map(([name, part]) => [name, copyContent(part, path)]),
      );
}
