import type { Injector } from '@angular/core';

/** The part of the browser's `Storage` that is needed. With `key` and `length`, all of it can be cleared. */
export type StorageLike = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> &
  Partial<Pick<Storage, 'key' | 'length'>>;

export type Area = 'local' | 'session' | StorageLike;

export interface SchemaResult<T> {
  readonly value?: T;
  readonly issues?: readonly { readonly message: string }[];
}

/** The part of a Standard Schema that is used. Zod, Valibot and ArkType schemas have it. */
export interface Schema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** The options of `storedSignal`. */
export interface StoredSignalOptions<T> {
  /** `'local'`, the default, is `localStorage`, and `'session'` is `sessionStorage`. */
  readonly storage?: Area;
  /** Raise it when the value's shape changes. A whole number, 1 by default. */
  readonly version?: number;
  /** Brings the value of an older version up to date. Without it, such a value is not used. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows the old shapes
  readonly migrate?: (value: any, from: number) => T;
  /** Any synchronous Standard Schema. It checks what is read, after `migrate`, and what is saved. */
  readonly schema?: Schema<T>;
  /** Reads and writes the whole item, in place of JSON. */
  readonly codec?: { parse(text: string): unknown; stringify(item: unknown): string };
  /** Needed outside an injection context. */
  readonly injector?: Injector;
}
