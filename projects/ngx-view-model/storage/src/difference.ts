import { _TOOLS } from 'ngx-view-model';
import { isPlainArray } from './json';

/**
 * Says where a value that was read back differs from the one that was written, if it does. A field
 * that is `undefined` equals a missing one. Symbol keys are ignored, since signal forms add their own.
 */
export function findDifference(written: unknown, read: unknown): string | undefined {
  // A list and not recursion, so that any value that could be written can be compared.
  const pairs: [a: unknown, b: unknown, path: string][] = [[written, read, 'value']];
  // A codec may keep cycles.
  const compared = new Map<object, Set<object>>();
  for (const [a, b, path] of pairs) {
    if (Object.is(a, b)) continue;
    if (!_TOOLS.isObject(a) || !_TOOLS.isObject(b) || !isSameKind(a, b)) {
      const [before, after] = [describe(a), describe(b)];
      return `${path} is ${before}, and would come back ${before === after ? 'changed' : `as ${after}`}`;
    }
    const partners = compared.get(a) ?? new Set<object>();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    for (const [name, part] of ours) pairs.push([part, theirs.get(name), `${path}.${name}`]);
    for (const [name, part] of theirs) {
      if (!ours.has(name)) pairs.push([undefined, part, `${path}.${name}`]);
    }
  }
  return undefined;
}

function isSameKind(a: object, b: object): boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    if (isPlainArray(a) && isPlainArray(b)) return true;
  } else if (_TOOLS.isPlain(a) && _TOOLS.isPlain(b)) return true;
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

/** An object's fields, and whatever a class shows of the content that it keeps elsewhere. */
function partsOf(value: object): Map<string, unknown> {
  const parts = new Map<string, unknown>(Object.entries(value));
  if (Array.isArray(value)) return parts.set('length', value.length);
  if (_TOOLS.isPlain(value)) return parts;
  if (value instanceof Map || value instanceof Set) return parts.set('entries()', [...value]);
  if (value instanceof ArrayBuffer) return parts.set('bytes', new Uint8Array(value));
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function'
    ? parts.set('toJSON()', toJSON.call(value))
    : parts.set('toString()', String(value));
}

/** Gives the type only, since reports are logged and values may be private. */
function describe(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  if (value === null || value === undefined) return String(value);
  return _TOOLS.isObject(value)
    ? `an instance of ${_TOOLS.nameOf(value.constructor?.name ? value.constructor : Object)}`
    : `a ${typeof value}`;
}
