/** An array or an object literal, of any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

export function shallowCopy(value: object): Record<string, unknown> {
  const copy: unknown = Array.isArray(value) ? value.slice() : { ...value };
  return (Object.getPrototypeOf(value) ? copy : Object.setPrototypeOf(copy, null)) as never;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
