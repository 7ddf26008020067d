import type { _LiveInstance } from 'ngx-view-model';
import { labelOf } from './names';

const MAX_LINES = 50;
const VERBS = {
  create: 'created',
  load: 'loading',
  invalidate: 'invalidated',
  evict: 'evicted',
  dispose: 'disposed',
};

/** One line of the log, taken apart. */
export interface LogEntry {
  readonly at: number;
  readonly verb: string;
  readonly label: string;
}

/** Puts a line first, and drops the oldest beyond the bound. */
export function withEvent(
  lines: readonly string[],
  event: keyof typeof VERBS,
  instance: _LiveInstance,
): string[] {
  return [`${Date.now()} ${VERBS[event]} ${labelOf(instance)}`, ...lines.slice(0, MAX_LINES - 1)];
}

/** Reads a line that `withEvent` wrote. */
export function entryOf(line: string): LogEntry {
  const [at, verb, ...label] = line.split(' ');
  return { at: Number(at), verb, label: label.join(' ') };
}
