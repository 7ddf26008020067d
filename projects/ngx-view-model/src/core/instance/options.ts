import type { Provider, Signal } from '@angular/core';

/** A view model's class. An abstract class needs the `factory` option. */
export type ViewModelType<T extends object = object> = abstract new (...args: never[]) => T;

/** Identifies a shared instance. Keys are compared by content, and `1` differs from `'1'`. */
export type ViewModelKey = string | number | readonly (string | number)[];

/** A key, or a signal or function that returns a key. `null` and `undefined` mean no key. */
export type ViewModelKeyOption<K extends ViewModelKey = ViewModelKey> =
  K | null | undefined | (() => K | null | undefined);

/** The arguments that a view model declares through its `args` signal. */
export type ViewModelArgs<T> = T extends { readonly args: Signal<infer Args> } ? Args : unknown;

/**
 * How an instance is shared and created. Unless `key`, `singleton`, `aliveForever` or the class's
 * `sharing` shares it, the instance is private: only the code that asked for it has it.
 */
export interface ViewModelOptions<
  T extends object = object,
  K extends ViewModelKey = ViewModelKey,
> {
  /** Everything that asks for this class with the same key gets the same instance. */
  readonly key?: ViewModelKeyOption<K>;
  /**
   * Shares a single instance of the class, which ends when nothing holds it any more. If there is
   * also a key, the instance is shared by that key instead.
   */
  readonly singleton?: boolean;
  /**
   * Keeps the instance alive as long as its scope: by default, the application. Without a key, this
   * option implies `singleton`.
   */
  readonly aliveForever?: boolean;
  /**
   * Keeps a shared instance alive for this long after its last holder has gone. If holders ask for
   * different times, the longest applies.
   */
  readonly keepAliveMs?: number;
  /**
   * The arguments that the view model reads through `injectArgs()` or `this.args`. If you give a
   * function, a private instance gets new arguments when the function's signals change. A shared
   * instance keeps the arguments that it was created with.
   */
  readonly args?: ViewModelArgs<T> | (() => ViewModelArgs<T>);
  /**
   * Creates the instance in place of Angular. The function runs in the instance's injection
   * context.
   */
  readonly factory?: () => T;
  /** Services that belong to this instance alone, and end with it. */
  readonly providers?: readonly Provider[];
}
