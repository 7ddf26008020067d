import type { Reader } from './readable';

/** When each state last got a value, or each command a result. Kept in development, for the inspector. */
const TIMES = /* @__PURE__ */ new WeakMap<Reader, number>();

export function noteWrite(reader: Reader): void {
  TIMES.set(reader, Date.now());
}

export function writeTimeOf(reader: Reader): number | undefined {
  return TIMES.get(reader);
}
