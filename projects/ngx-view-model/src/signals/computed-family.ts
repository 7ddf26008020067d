import { computed, type Signal } from '@angular/core';

/**
 * Returns a function that creates one `computed` for each argument, and reuses it for the same
 * argument. Arguments are compared like the keys of a `Map`. A `computed` that nothing refers to
 * any more can be garbage-collected.
 *
 * @example
 * ```ts
 * readonly quantityOf = computedFamily((id: string) => this.state().quantities[id] ?? 0);
 * ```
 */
export function computedFamily<Arg, T>(compute: (arg: Arg) => T): (arg: Arg) => Signal<T> {
  // Weak for object arguments, which a signal refers to and which may refer to the signal.
  const byObject = new WeakMap<object, WeakRef<Signal<T>>>();
  const byValue = new Map<unknown, WeakRef<Signal<T>>>();
  const collected = new FinalizationRegistry<Arg>((arg) => {
    if (!byValue.get(arg)?.deref()) byValue.delete(arg);
  });

  return (arg) => {
    const isObject = Object(arg) === arg;
    const entries = isObject ? byObject : byValue;
    const existing = entries.get(arg as object)?.deref();
    if (existing) return existing;
    // A view that reads a signal refers to its computation, not to the signal. Through `entry`,
    // the computation keeps the signal alive.
    const entry: { readonly arg: Arg; readonly signal: Signal<T> } = {
      arg,
      signal: computed(() => compute(entry.arg)),
    };
    entries.set(arg as object, new WeakRef(entry.signal));
    if (!isObject) collected.register(entry.signal, arg);
    return entry.signal;
  };
}
