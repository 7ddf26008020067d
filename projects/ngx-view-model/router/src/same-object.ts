import { _TOOLS } from 'ngx-view-model';

/** Compares what can be seen of two values from outside, also inside a Set, a Map or an instance. */
export function isSameObject(a: unknown, b: unknown, ancestors: readonly unknown[] = []): boolean {
  if (_TOOLS.isSameContent(a, b) || ancestors.includes(a)) return true;
  // Each instance has its own copy of an arrow function.
  if (typeof a === 'function') return typeof b === 'function';
  if (!_TOOLS.isObject(a) || !_TOOLS.isObject(b) || a.constructor !== b.constructor) return false;
  const isSame = (x: unknown, y: unknown): boolean => isSameObject(x, y, [...ancestors, a]);

  if (a instanceof Set || a instanceof Map) {
    const [mine, theirs] = [[...a], [...(b as Iterable<unknown>)]];
    return (
      mine.length === theirs.length &&
      mine.every((item, at) => isSame(item, theirs[at]) || theirs.some((it) => isSame(item, it)))
    );
  }
  // The fields of such a class, as in a date library, often hold caches and the original input.
  if (typeof Reflect.get(a, 'toJSON') === 'function')
    return JSON.stringify(a) === JSON.stringify(b);
  return Object.keys({ ...a, ...b }).every((name) =>
    isSame(Reflect.get(a, name), Reflect.get(b, name)),
  );
}
