import { invalidOption } from '../errors/state-errors';

export function assertNotNegative(caller: string, name: string, value: number): void {
  if (!(value >= 0)) {
    throw invalidOption(
      caller,
      name,
      value,
      (typeof ngDevMode === 'undefined' || ngDevMode) && 'a number that is 0 or more',
    );
  }
}

export function assertOneOf(
  caller: string,
  name: string,
  value: string,
  allowed: readonly string[],
): void {
  if (allowed.includes(value)) return;
  throw invalidOption(
    caller,
    name,
    value,
    (typeof ngDevMode === 'undefined' || ngDevMode) && `'${allowed.join("' or '")}'`,
  );
}

export function assertFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidOption(caller, name, value, 'a function');
}
