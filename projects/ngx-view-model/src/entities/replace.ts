import { isObject, isPlain, shallowCopy } from '../support/plain';
import type { Change } from './entity';

/** Nothing deeper is searched, so that a long chain of objects cannot overflow the stack. */
const MAX_DEPTH = 500;

export interface Replacement {
  readonly value: unknown;
  /** The objects that were not found. */
  readonly missing: ReadonlySet<object>;
  /** Whether one was to be removed from a place that is no array, and so has stayed. */
  readonly hasKeptRemoved: boolean;
}

/**
 * Replaces some objects in a value. It finds them by identity, through plain objects and arrays. The
 * value is not changed: only what lies on the way to a replaced object is copied.
 *
 * @param onCopy Called for each plain object that is copied because something inside it is replaced.
 */
export function replaceIn(
  root: unknown,
  objects: ReadonlySet<object>,
  change: Change,
  onCopy?: (original: object, copy: object) => void,
): Replacement {
  const missing = new Set(objects);
  /** While an object's inside is being searched, it stands for itself. That ends a cycle. */
  const results = new Map<object, object | null>();
  let hasKeptRemoved = false;

  const visit = (node: object, depth: number): object | null => {
    const known = results.get(node);
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH) return node;
    results.set(node, node);
    let result: object | null = node;
    if (Array.isArray(node)) result = visitItems(node, depth);
    else if (isPlain(node)) result = visitFields(node, depth);
    if (missing.delete(node)) result = change(result);
    if (result !== node) results.set(node, result);
    return result;
  };

  const visitItems = (items: readonly unknown[], depth: number): object => {
    const next = items.map((item) => (isObject(item) ? visit(item, depth + 1) : item));
    if (next.every((item, at) => Object.is(item, items[at]))) return items;
    return next.filter((item, at) => item !== null || items[at] === null);
  };

  const visitFields = (fields: Record<string, unknown>, depth: number): object => {
    let copy: Record<string, unknown> | undefined;
    for (const name of Object.keys(fields)) {
      const field = fields[name];
      const next = visitFixed(field, depth + 1);
      if (!Object.is(next, field)) (copy ??= shallowCopy(fields))[name] = next;
    }
    if (copy) onCopy?.(fields, copy);
    return copy ?? fields;
  };

  /** For a place that nothing can be removed from. */
  const visitFixed = (node: unknown, depth: number): unknown => {
    if (!isObject(node)) return node;
    const next = visit(node, depth);
    hasKeptRemoved ||= !next;
    return next ?? node;
  };

  const value = visitFixed(root, 0);
  return { value, missing, hasKeptRemoved };
}
