/**
 * What every error is made of. Its code is stable; its text sits behind the `ngDevMode` guard,
 * written out each time so that bundlers drop it from production builds.
 */

export interface Named {
  readonly name: string;
}

/** A view model as messages name it. */
export interface Subject {
  readonly type: Named;
  readonly key?: unknown;
}

export function coded(code: number, text: unknown, cause?: unknown): Error {
  const id = `NVM0${code}`;
  const error = new Error(text ? `${id}: ${text as string}` : id, cause ? { cause } : undefined);
  return Object.assign(error, { code: id });
}

/** A class's name as written: bundlers prefix an underscore to classes that refer to themselves. */
export function nameOf(type: Named): string {
  return type.name.replace(/^_/, '');
}

export function describe({ type, key }: Subject): string {
  return key === undefined ? nameOf(type) : `${nameOf(type)}(${JSON.stringify(key)})`;
}

export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return `[${Array.from(value, kindOf).join(', ')}]`;
  return value === null ? 'null' : typeof value;
}
