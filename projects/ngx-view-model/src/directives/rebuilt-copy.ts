/**
 * Whether `next` is only `shown` built anew, as by `() => ({ colour: 'red' })`. Showing such a copy
 * at every check would rebuild the rows of a `@for`, and keep an `ngModel` checking for ever.
 *
 * @param again The result of a further call. A part that both calls gave is not built anew, so its
 * identity counts; the other parts are compared by their content.
 */
export function isRebuiltCopy(
  shown: unknown,
  next: unknown,
  again: unknown,
  visited = new Set<object>(),
): boolean {
  if (Object.is(shown, next)) return true;
  // A part that differs at each call, such as a generated id, says nothing about a change.
  if (!isObject(next) && !Object.is(next, again)) return true;
  if (next === again || !isObject(shown) || !isObject(next) || !isObject(again)) return false;
  if (Object.getPrototypeOf(shown) !== Object.getPrototypeOf(next)) return false;
  if (visited.has(next)) return true;
  visited.add(next);

  const [shownParts, nextParts, againParts] = [shown, next, again].map(partsOf);
  return (
    shownParts.length === nextParts.length &&
    shownParts.every((part, i) => isRebuiltCopy(part, nextParts[i], againParts[i], visited))
  );
}

function partsOf(value: object): unknown[] {
  if (value instanceof Set || value instanceof Map) return [...(value as Iterable<unknown>)];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof URL) return [value.href];
  return Object.entries(value).flat();
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
