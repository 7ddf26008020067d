import { isPlain } from '../support/plain';

/** The `params` of each loader that a query has made. An entry goes with its loader. */
const PARAMS = /* @__PURE__ */ new WeakMap<object, unknown>();

export function setParams(loader: object, params: unknown): void {
  PARAMS.set(loader, params);
}

/** Whether two loaders load the same data; `undefined` if either is not a query's. */
export function loadSame(a: object | undefined, b: object | undefined): boolean | undefined {
  if (a === b) return true;
  if (!a || !b || !PARAMS.has(a) || !PARAMS.has(b)) return undefined;
  return isSameContent(PARAMS.get(a), PARAMS.get(b));
}

/** Arrays and plain objects are compared by content, all else by identity. */
export function isSameContent(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  // Deeper than that, it is probably a cycle, and loading again is the safe side.
  if (depth > 20 || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b))
    return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isSameContent(a[name], b[name], depth + 1))
  );
}
