/** A value that depends on a set of states, such as a colour on `hovered` and `pressed`. */
export interface StateProperty<S, T> {
  /**
   * Returns the value for these states, or `null` if none matches. A string counts as one state.
   */
  resolve(states: Iterable<S>): T | null;
}

/**
 * The functions that create a `StateProperty`.
 *
 * @example
 * ```ts
 * const colour = StateProperty.fromMap({ pressed: 'navy', hovered: 'blue' }, 'grey');
 * colour.resolve(['hovered']); // 'blue'
 * ```
 */
export const StateProperty = {
  /** Creates a property that computes its value from all the current states. */
  resolveWith<S, T>(
    resolver: (states: ReadonlySet<S>) => T | null | undefined,
  ): StateProperty<S, T> {
    return {
      resolve: (states) =>
        resolver(new Set(typeof states === 'string' ? [states as S] : states)) ?? null,
    };
  },

  /** Creates a property that has a value only in the given state. */
  resolveState<S = unknown, T = unknown>(state: NoInfer<S>, value: () => T): StateProperty<S, T> {
    return StateProperty.resolveWith((states) => (states.has(state) ? value() : null));
  },

  /** Creates a property that has the same value in every state. */
  all<S = unknown, T = unknown>(value: () => T): StateProperty<S, T> {
    return StateProperty.resolveWith(() => value());
  },

  /** Creates a property that never has a value. */
  never<S = unknown, T = never>(): StateProperty<S, T> {
    return StateProperty.resolveWith<S, T>(() => null);
  },

  /**
   * Creates a property from a map of states to values. The first entry whose state is present gives
   * the value. If no entry matches, the value is `fallback`.
   */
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
