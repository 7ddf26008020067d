import type { Injector } from '@angular/core';

/**
 * The members of the browser's `Storage` that a custom storage needs. If the storage also has `key`
 * and `length`, `clearStoredSignals` can find all of its items.
 */
export type StorageLike = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> &
  Partial<Pick<Storage, 'key' | 'length'>>;

export type Area = 'local' | 'session' | StorageLike;

export interface SchemaResult<T> {
  readonly value?: T;
  readonly issues?: readonly { readonly message: string }[];
}

/**
 * The part of a Standard Schema that the library uses. Zod, Valibot and ArkType schemas all fit.
 */
export interface Schema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** The options of `storedSignal`. */
export interface StoredSignalOptions<T> {
  /**
   * Where the value is stored: `'local'` for `localStorage`, which is the default, `'session'` for
   * `sessionStorage`, or a storage object of your own.
   */
  readonly storage?: Area;
  /**
   * The version of the value's shape: a whole number, 1 by default. Raise the version when the
   * shape changes.
   */
  readonly version?: number;
  /**
   * Converts a value that was stored by an older version. Without `migrate`, such a value is not
   * used.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows the old shapes
  readonly migrate?: (value: any, from: number) => T;
  /**
   * A synchronous Standard Schema. The schema checks each value that is saved, and each value that
   * is read, after `migrate` has run.
   */
  readonly schema?: Schema<T>;
  /** Converts the whole stored item to and from text, in place of `JSON`. */
  readonly codec?: { parse(text: string): unknown; stringify(item: unknown): string };
  /** The injector to use when you call the function outside an injection context. */
  readonly injector?: Injector;
}
