/** When each state last got a value, or each command a result. Kept in development, for the inspector. */
const TIMES = /* @__PURE__ */ new WeakMap<object, number>();

export function noteWrite(holder: object): void {
  TIMES.set(holder, Date.now());
}

export function writeTimeOf(holder: object): number | undefined {
  return TIMES.get(holder);
}
