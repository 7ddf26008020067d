import { isSameContent } from '../support/content';
import { isPlain, shallowCopy } from '../support/plain';

const MAX_DEPTH = 100;

/**
 * Gives `next`, with each part whose content is the same as in `old` replaced by the old object.
 * Neither is changed. A value that is cyclic or very deep is given as it is.
 */
export function keepIdentity<T>(old: unknown, next: T): T {
  try {
    return merge(old, next, []) as T;
  } catch {
    return next;
  }
}

function merge(old: unknown, next: unknown, ancestors: readonly unknown[]): unknown {
  if (isSameContent(old, next)) return old;
  if (!isPlain(old) || !isPlain(next) || Array.isArray(old) !== Array.isArray(next)) return next;
  if (ancestors.length > MAX_DEPTH || ancestors.includes(next)) throw new RangeError();

  const path = [...ancestors, next];
  const counterparts = Array.isArray(next) ? matchRows(old as unknown as unknown[], next) : old;
  let copy: Record<string, unknown> | undefined;
  for (const name of Object.keys(next)) {
    if (!Object.hasOwn(counterparts, name)) continue;
    const part = merge(Reflect.get(counterparts, name), next[name], path);
    if (Object.is(part, next[name])) continue;
    copy ??= shallowCopy(next);
    copy[name] = part;
  }
  return copy ?? next;
}

/** For each new row, the old one to compare it with. Rows move when others are added or sorted. */
function matchRows(old: readonly unknown[], next: readonly unknown[]): unknown[] {
  const hasStayed = next.map((row, index) => isSameContent(old[index], row));
  const moved = new Map<unknown, number[]>();
  for (let index = old.length - 1; index >= 0; index--) {
    if (hasStayed[index] || !isPlain(old[index])) continue;
    const label = labelOf(old[index]);
    const alike = moved.get(label);
    if (alike) alike.push(index);
    else moved.set(label, [index]);
  }

  // Each old row is used once, since a list that holds one object twice confuses `track`.
  const taken = new Set<number | undefined>();
  const sources = next.map((row, index) => {
    const source = hasStayed[index]
      ? index
      : isPlain(row)
        ? moved.get(labelOf(row))?.pop()
        : undefined;
    taken.add(source);
    return source;
  });
  return sources.map((source, index) => old[source ?? (taken.has(index) ? -1 : index)]);
}

/** It only proposes a match. Content decides what is kept. */
function labelOf(row: unknown): unknown {
  const { id } = row as { id?: unknown };
  if (typeof id === 'string' || typeof id === 'number') return id;
  return JSON.stringify(row, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
}
