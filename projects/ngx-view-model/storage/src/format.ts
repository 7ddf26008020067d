import { _TOOLS, type ViewModelKey } from 'ngx-view-model';
import { findDifference } from './difference';
import { absentFields, fillIn, type Path } from './fill-in';
import { isPlainJson, refuseLoss } from './json';
import type { Schema, SchemaResult, StoredSignalOptions } from './options';

/** Stored data must open in every later release: see docs/stored-signal.md before changing this. */
const FORMAT = 1;
export const PREFIX = 'nvm:';
export const BACKUP = ':unreadable';
/** What may follow a signal's name in an item's: a key as JSON, and then the mark of a copy. */
const AFTER_NAME = /^(:(".*"|\[.*\]|-?\d[\d.e+-]*|null))?(:unreadable(:\d+)?)?$/s;

interface Versioned {
  readonly version: number;
  readonly value: unknown;
  /** The fields of `initial` that the value lacked when it was written. They are not filled in. */
  readonly absent?: unknown;
}

export interface Encoded {
  /** `null` removes the item. */
  readonly text: string | null;
  /** Why reading the text would not give the value back, if it would not. */
  readonly fault?: unknown;
}

/** What is thrown for an item that a later release of the application or the library wrote. */
export class NewerItem extends Error {}

export function itemName(name: string, key: ViewModelKey | undefined): string {
  return PREFIX + name + (key === undefined ? '' : `:${JSON.stringify(key)}`);
}

/** Whether the item is the signal's, for any key, or a copy of one. */
export function belongsTo(item: string, name: string): boolean {
  const start = itemName(name, undefined);
  return item.startsWith(start) && AFTER_NAME.test(item.slice(start.length));
}

/** Reads and writes the items of one signal. Each method throws what is wrong. */
export class Format<T> {
  readonly version: number;
  readonly #initial: () => T;

  constructor(
    initial: T,
    private readonly options: StoredSignalOptions<T>,
  ) {
    this.version = options.version ?? 1;
    this.#initial = _TOOLS.pristine(initial);
  }

  get initial(): T {
    return this.#initial();
  }

  encode(value: unknown): Encoded {
    if (value === undefined) {
      if (this.initial === undefined) return { text: null };
      return { text: null, fault: new Error('undefined would come back as the initial value') };
    }
    const { codec, schema } = this.options;
    const absent = absentFields(value, this.initial);
    const item = { format: FORMAT, version: this.version, value, ...(absent.length && { absent }) };
    // A replacer makes `JSON.stringify` several times slower, and plain data needs none.
    const isPlain = !codec && isPlainJson(value);
    const text = codec?.stringify(item) ?? JSON.stringify(item, isPlain ? undefined : refuseLoss);
    if (isPlain && !schema) return { text };
    try {
      const difference = findDifference(value, this.decode(text));
      return { text, fault: difference && new Error(difference) };
    } catch (error) {
      return { text, fault: error };
    }
  }

  decode(text: string): T {
    const item = this.#parse(text);
    const { format, version, value, absent } = item;
    this.#refuseNewer(item);
    if (format !== FORMAT || !Number.isInteger(version) || value === undefined) {
      throw new Error('it was not written by storedSignal');
    }
    return this.#accept({ version: version as number, value, absent });
  }

  /** Migrates a value, fills it in and checks it. */
  #accept({ version, value, absent }: Versioned): T {
    const { migrate, schema } = this.options;
    if (version < this.version && !migrate)
      throw new Error(`its version ${version} is older, with no migrate`);
    const current = version < this.version ? migrate?.(value, version) : value;
    if (current === undefined) throw new Error('migrate gave undefined');
    const removed = new Set(Array.isArray(absent) ? absent.map(idOf) : []);
    const fill = (isWanted: (path: Path, isRelated: boolean) => boolean): unknown =>
      fillIn(
        current,
        this.initial,
        (path, isRelated) => !removed.has(idOf(path)) && isWanted(path, isRelated),
      );
    // A nested object that shares no field with its counterpart is a record, or another variant.
    if (!schema) return fill((path, isRelated) => path.length === 1 || isRelated) as T;

    const check = (candidate: unknown): SchemaResult<T> => {
      const result = validate(schema, candidate);
      if (!result) throw new Error('the schema is asynchronous');
      return result;
    };
    // The schema knows a new field from another variant's, so the first reading that it accepts wins.
    const first = check(fill((path) => path.length === 1));
    if (!first.issues) return first.value as T;
    const asStored = check(current);
    if (!asStored.issues) return asStored.value as T;
    const missed = new Set(asStored.issues.map((issue) => idOf(pathOf(issue))));
    for (const isWanted of [(): boolean => true, (path: Path): boolean => missed.has(idOf(path))]) {
      const result = check(fill(isWanted));
      if (!result.issues) return result.value as T;
    }
    throw new Error(
      `the schema refused it (${first.issues.map(({ message }) => message).join('; ')})`,
    );
  }

  #parse(text: string): Record<string, unknown> {
    const { codec } = this.options;
    try {
      return Object(codec ? codec.parse(text) : JSON.parse(text)) as Record<string, unknown>;
    } catch (error) {
      // A codec may fail on a newer value, whose version can still be read if the item is JSON.
      this.#refuseNewer(jsonFieldsOf(text));
      throw error;
    }
  }

  #refuseNewer({ format, version }: Record<string, unknown>): void {
    if (typeof format === 'number' && format > FORMAT)
      throw new NewerItem(`its format ${format} is newer`);
    if (format === FORMAT && Number.isInteger(version) && (version as number) > this.version)
      throw new NewerItem(`its version ${version as number} is newer than ${this.version}`);
  }
}

/** Gives `undefined` if the schema answers with a promise. */
export function validate<T>(schema: Schema<T>, value: unknown): SchemaResult<T> | undefined {
  const result = schema['~standard'].validate(value);
  if (!('then' in result)) return result;
  result.then(undefined, () => undefined);
  return undefined;
}

/** A Standard Schema may say where an issue is, with each step as a key or as an object that has one. */
function pathOf(issue: object): Path {
  const { path } = issue as { path?: readonly (PropertyKey | { key: PropertyKey })[] };
  return Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step));
}

function idOf(path: unknown): string {
  return JSON.stringify(path);
}

function jsonFieldsOf(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}
