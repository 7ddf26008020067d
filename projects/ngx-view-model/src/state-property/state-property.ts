/** A value that depends on a set of states, such as a colour on `hovered` and `pressed`. */
export interface StateProperty<S, T> {
  /** Gives `null` for no match. A string is one state. */
  resolve(states: Iterable<S>): T | null;
}

/**
 * The ways to build a `StateProperty`.
 *
 * @example
 * ```ts
 * const colour = StateProperty.fromMap({ pressed: 'navy', hovered: 'blue' }, 'grey');
 * colour.resolve(['hovered']); // 'blue'
 * ```
 */
export const StateProperty = {
  /** Computes the value from all the current states. */
  resolveWith<S, T>(
    resolver: (states: ReadonlySet<S>) => T | null | undefined,
  ): StateProperty<S, T> {
    return {
      resolve: (states) =>
        resolver(new Set(typeof states === 'string' ? [states as S] : states)) ?? null,
    };
  },

  /** Has a value in one state only. */
  resolveState<S = unknown, T = unknown>(state: NoInfer<S>, value: () => T): StateProperty<S, T> {
    return StateProperty.resolveWith((states) => (states.has(state) ? value() : null));
  },

  /** Has the same value in every state. */
  all<S = unknown, T = unknown>(value: () => T): StateProperty<S, T> {
    return StateProperty.resolveWith(() => value());
  },

  /** Never has a value. */
  never<S = unknown, T = never>(): StateProperty<S, T> {
    return StateProperty.resolveWith<S, T>(() => null);
  },

  /** The value of the first entry whose state is present, else the fallback. */
  fromMap<S extends string = string, T = unknown>(
    values: Readonly<Record<string, T>> & NoInfer<Partial<Record<S, unknown>>>,
    fallback?: T,
  ): StateProperty<S, T> {
    const entries = Object.entries<T>(values);
    return StateProperty.resolveWith((states) => {
      const match = entries.find(([state]) => states.has(state as S));
      return match ? match[1] : fallback;
    });
  },
};
