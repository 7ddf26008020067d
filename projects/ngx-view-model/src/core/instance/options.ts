import type { Provider, Signal } from '@angular/core';

/** A view model's class. An abstract one needs a `factory`. */
export type ViewModelType<T extends object = object> = abstract new (...args: never[]) => T;

/** Names a shared instance. Compared by content: `1` is not `'1'`. */
export type ViewModelKey = string | number | readonly (string | number)[];

/** A key or a function that returns one. `null` and `undefined` mean no key. */
export type ViewModelKeyOption<K extends ViewModelKey = ViewModelKey> =
  K | null | undefined | (() => K | null | undefined);

/** The arguments that a view model declares through its `args` signal. */
export type ViewModelArgs<T> = T extends { readonly args: Signal<infer Args> } ? Args : unknown;

/** How an instance is shared and built. With none of the first three, it is private to its holder. */
export interface ViewModelOptions<
  T extends object = object,
  K extends ViewModelKey = ViewModelKey,
> {
  /** Shares the instance by class and key. */
  readonly key?: ViewModelKeyOption<K>;
  /** Shares one instance of the class, still reference-counted. A key wins over it. */
  readonly singleton?: boolean;
  /** The instance ends only with its scope. With no key this implies `singleton`. */
  readonly aliveForever?: boolean;
  /** A shared instance outlives its last holder by this long. The longest request applies. */
  readonly keepAliveMs?: number;
  /** A private instance follows a function's signals; a shared one gets the value at its creation. */
  readonly args?: ViewModelArgs<T> | (() => ViewModelArgs<T>);
  /** Builds the instance, in the instance's own injection context. */
  readonly factory?: () => T;
  /** Services that are private to the instance and end with it. */
  readonly providers?: readonly Provider[];
}
