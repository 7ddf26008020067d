type Parts = Record<string, unknown> | undefined;

const MAX_DEPTH = 3;

/**
 * Whether a function would now give something else than it gave `earlier`. It is called twice,
 * because a part that it makes anew each time, such as a callback, says nothing about a change.
 */
export function hasDrifted(earlier: unknown, read: () => unknown): boolean {
  return differs(earlier, read(), read(), MAX_DEPTH);
}

function differs(earlier: unknown, now: unknown, again: unknown, depth: number): boolean {
  if (Object.is(now, again)) return !Object.is(earlier, now);
  return (
    depth > 0 &&
    typeof now === 'object' &&
    Object.getOwnPropertyNames(now ?? {}).some((name) =>
      differs(
        (earlier as Parts)?.[name],
        (now as Parts)?.[name],
        (again as Parts)?.[name],
        depth - 1,
      ),
    )
  );
}
