import { _TOOLS, type ViewModelKey } from 'ngx-view-model';
import type { Schema, SchemaResult, StoredSignalOptions } from './options';

/** Stored data must open in every later release: see docs/stored-signal.md before changing this. */
const FORMAT = 1;
export const PREFIX = 'nvm:';
export const BACKUP = ':unreadable';

export interface Versioned {
  readonly version: number;
  readonly value: unknown;
}

export function itemName(name: string, key: ViewModelKey | undefined): string {
  return PREFIX + name + (key === undefined ? '' : `:${JSON.stringify(key)}`);
}

/** Whether the item is the signal's, for any key, or a copy of one. */
export function belongsTo(item: string, name: string): boolean {
  const start = itemName(name, undefined);
  return item.startsWith(start) && /^($|:(["[\d-]|null|unreadable))/.test(item.slice(start.length));
}

/** Reads and writes the items of one signal. Each method throws what is wrong. */
export class Format<T> {
  readonly version: number;

  constructor(
    readonly initial: T,
    private readonly options: StoredSignalOptions<T>,
  ) {
    this.version = options.version ?? 1;
  }

  encode(value: unknown): string {
    const item = { format: FORMAT, version: this.version, value };
    return this.options.codec?.stringify(item) ?? JSON.stringify(item, refuseLoss);
  }

  decode(text: string): T {
    const item: unknown = (this.options.codec ?? JSON).parse(text);
    const { format, version, value } = Object(item) as Record<string, unknown>;
    if (typeof format === 'number' && format > FORMAT)
      throw new Error(`its format ${format} is newer`);
    if (format !== FORMAT || !Number.isInteger(version) || value === undefined) {
      throw new Error('it was not written by storedSignal');
    }
    return this.accept({ version: version as number, value });
  }

  /** Migrates a value, fills it in and checks it. */
  accept({ version, value }: Versioned): T {
    const { migrate, schema } = this.options;
    if (version > this.version)
      throw new Error(`its version ${version} is newer than ${this.version}`);
    if (version < this.version && !migrate)
      throw new Error(`its version ${version} is older, with no migrate`);
    const current = version < this.version ? migrate?.(value, version) : value;
    if (current === undefined) throw new Error('migrate gave undefined');
    const filled = fillIn(current, this.initial);
    if (!schema) return filled as T;
    const result = validate(schema, filled);
    if (!result) throw new Error('the schema is asynchronous');
    if (!result.issues) return result.value as T;
    throw new Error(
      `the schema refused it (${result.issues.map(({ message }) => message).join('; ')})`,
    );
  }
}

/** Gives `undefined` if the schema answers with a promise. */
export function validate<T>(schema: Schema<T>, value: unknown): SchemaResult<T> | undefined {
  const result = schema['~standard'].validate(value);
  if (!('then' in result)) return result;
  result.then(undefined, () => undefined);
  return undefined;
}

function fillIn(value: unknown, initial: unknown): unknown {
  const isRecord = (it: unknown): it is object => _TOOLS.isPlain(it) && !Array.isArray(it);
  if (!isRecord(value) || !isRecord(initial)) return value;
  // Defined and not assigned, so that a field called `__proto__` stays a field.
  return Object.fromEntries([...Object.entries(initial), ...Object.entries(value)]);
}

/** JSON would write these as `{}` or `null`, or leave them out, and they would come back as that. */
function refuseLoss(_name: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  const isKept =
    kind === 'Number'
      ? Number.isFinite(value)
      : /^(Object|Array|String|Boolean|Null|Undefined)$/.test(kind);
  if (!isKept)
    throw new TypeError(`JSON cannot hold ${kind === 'Number' ? String(value) : `a ${kind}`}`);
  return value;
}
