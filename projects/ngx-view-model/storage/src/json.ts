import { _TOOLS } from 'ngx-view-model';

/** Anything deeper may be a cycle, and is left to the full check. */
const MAX_DEPTH = 100;

/** A quick check that JSON gives the value back as it is. `false` only means that it may not. */
export function isPlainJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(value)) {
    if (!isPlainArray(value) || Object.values(value).length !== value.length) return false;
    for (const part of value) if (!isPlainJson(part, depth + 1)) return false;
    return true;
  }
  if (typeof value !== 'object') return false;
  // Nearly every object passes the first test, which is the cheaper one.
  if (Object.getPrototypeOf(value) !== Object.prototype && !_TOOLS.isPlain(value)) return false;
  for (const name in value) {
    const part = (value as Record<string, unknown>)[name];
    if (part !== undefined && !isPlainJson(part, depth + 1)) return false;
  }
  return true;
}

/** `Array.prototype`, of any realm, is itself an array, and the prototype of a subclass is not. */
export function isPlainArray(value: unknown): boolean {
  return Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));
}

/** A replacer. JSON would write these as `{}` or `null`, or leave them out, so nothing is written. */
export function refuseLoss(_name: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  const isKept =
    kind === 'Number'
      ? Number.isFinite(value)
      : /^(Object|Array|String|Boolean|Null|Undefined)$/.test(kind);
  if (!isKept)
    throw new TypeError(`JSON cannot hold ${kind === 'Number' ? String(value) : `a ${kind}`}`);
  return value;
}
