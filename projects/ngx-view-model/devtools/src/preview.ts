import { fieldOf, GETTER } from './fields';
import { clip } from './text';

const MAX_TEXT = 200;
const MAX_KEYS = 3;

/** One short line about a value. It calls no getter and no signal, and never throws. */
export function preview(value: unknown): string {
  try {
    return isRecord(value) ? previewRecord(value) : atom(value, MAX_TEXT);
  } catch {
    return '[unreadable]';
  }
}

function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  return ![Array, Map, Set, Date, Error].some((type) => value instanceof type) && !sizeOf(value);
}

function sizeOf(value: object): string {
  if (Array.isArray(value)) return `(${value.length})`;
  if (value instanceof Map || value instanceof Set) return `(${value.size})`;
  return ArrayBuffer.isView(value) ? `(${value.byteLength} bytes)` : '';
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null;
  return prototype?.constructor?.name.replace(/^_/, '') ?? 'Object';
}

function previewRecord(record: object): string {
  const name = className(record);
  if (name !== 'Object') {
    // Such as an `HttpErrorResponse`, which is no `Error`.
    const message = fieldOf(record, 'message');
    return typeof message === 'string' ? `${name}: ${clip(message, MAX_TEXT)}` : name;
  }
  const keys = Object.keys(record);
  const parts = keys
    .slice(0, MAX_KEYS)
    .map((key) => `${clip(key, 24)}: ${atom(fieldOf(record, key), 24)}`);
  if (keys.length > MAX_KEYS) parts.push('…');
  return parts.length ? `{ ${parts.join(', ')} }` : '{}';
}

function atom(value: unknown, limit: number): string {
  if (value === GETTER) return 'getter';
  if (typeof value === 'string') return JSON.stringify(clip(value, limit));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || !value) return clip(String(value), limit);
  if (value instanceof Error) return clip(`${value.name}: ${value.message}`, limit);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  const name = className(value) + sizeOf(value);
  return name === 'Object' ? '{…}' : name;
}
