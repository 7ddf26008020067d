import { isSignal } from '@angular/core';

const MAX_DEPTH = 4;
const MAX_ENTRIES = 12;
const MAX_TEXT = 80;
const MAX_VALUES = 150;
/** Reading a ref would create its instance. */
const REF = Symbol.for('ngx-view-model ref');

/** A view model's signals and data as bounded text. The signals are tracked. */
export function previewState(viewModel: object): string {
  const budget = { values: MAX_VALUES };
  const { state } = viewModel as { state?: unknown };
  const fields = { ...(isSignal(state) && { state }), ...viewModel };
  return Object.entries(fields)
    .filter(([, value]) => isState(value))
    .slice(0, MAX_ENTRIES * 2)
    .map(([name, value]) => `${name}: ${preview(value, [viewModel], budget)}`)
    .join('\n');
}

/** Leaves out methods, refs and injected services. */
function isState(value: unknown): boolean {
  if (isSignal(value)) return !(REF in value);
  if (Object(value) !== value || isAsync(value)) return true;
  return [Object, Array, Map, Set, Date].some((type) => (value as object).constructor === type);
}

function isAsync(value: unknown): value is Record<'status' | 'value' | 'error', () => unknown> {
  const { status, error } = Object(value) as Record<string, unknown>;
  return isSignal(status) && isSignal(error);
}

function preview(value: unknown, parents: readonly unknown[], budget: { values: number }): string {
  if (budget.values-- <= 0) return '…';
  if (parents.includes(value)) return '[circular]';
  const inner = (part: unknown): string => preview(part, [...parents, value], budget);
  try {
    if (isSignal(value)) return REF in value ? '[ref]' : inner(value());
    if (isAsync(value)) {
      const status = String(value.status());
      return `${status} ${inner(status === 'error' ? value.error() : value.value())}`;
    }
    if (typeof value === 'string') return JSON.stringify(clip(value));
    if (typeof value === 'function') return '[function]';
    if (Object(value) !== value || value instanceof Error || value instanceof Date) {
      return clip(String(value));
    }
    if (parents.length > MAX_DEPTH) return '…';
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      return `[${list(value as Iterable<unknown>, inner)}]`;
    }
    const record = value as Record<string, unknown>;
    return `{${list(Object.keys(record), (name) => `${clip(name)}: ${inner(record[name])}`)}}`;
  } catch {
    return '[unreadable]';
  }
}

function list<T>(items: Iterable<T>, show: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ENTRIES) return `${shown.join(', ')}, …`;
    shown.push(show(item));
  }
  return shown.join(', ');
}

export function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}
