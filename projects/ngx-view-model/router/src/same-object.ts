import { _TOOLS } from 'ngx-view-model';

const MAX_DEPTH = 100;

/** Compares what can be seen of two values from outside, also inside a Set, a Map or an instance. */
export function isSameObject(a: unknown, b: unknown, ancestors: readonly unknown[] = []): boolean {
  if (Object.is(a, b) || ancestors.includes(a)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  // Each instance has its own copy of an arrow function.
  if (typeof a === 'function') return typeof b === 'function';
  if (!_TOOLS.isObject(a) || !_TOOLS.isObject(b) || !isSameKind(a, b)) return false;
  if (ancestors.length > MAX_DEPTH) return false;
  const isSame = (x: unknown, y: unknown): boolean => isSameObject(x, y, [...ancestors, a]);

  if (a instanceof Set || a instanceof Map) {
    const [mine, theirs] = [[...a], [...(b as Iterable<unknown>)]];
    return (
      mine.length === theirs.length &&
      mine.every((item, at) => isSame(item, theirs[at]) || theirs.some((it) => isSame(item, it)))
    );
  }
  // The fields of such a class, as in a date library, often hold caches and the original input.
  if (!_TOOLS.isPlain(a) && typeof Reflect.get(a, 'toJSON') === 'function')
    return JSON.stringify(a) === JSON.stringify(b);
  return Object.keys({ ...a, ...b }).every((name) =>
    isSame(Reflect.get(a, name), Reflect.get(b, name)),
  );
}

function isSameKind(a: object, b: object): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length;
  return (
    (_TOOLS.isPlain(a) && _TOOLS.isPlain(b) && !Array.isArray(b)) || a.constructor === b.constructor
  );
}
