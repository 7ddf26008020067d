import { coded, kindOf } from './coded';

export function invalidEntityId(caller: string, id: unknown): Error {
  return coded(
    408,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller}() cannot use ${Number.isNaN(id) ? 'NaN' : `this ${kindOf(id)}`} as the id of an ` +
        `entity. An id is a string, or a number other than NaN.`,
  );
}

export function failedChange(id: string | number, cause: unknown): Error {
  return coded(
    409,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `A change to the entity ${JSON.stringify(id)} threw ${String(cause)}. It is called for ` +
        `each copy, so it may only rely on the fields that every copy has.`,
    cause,
  );
}

export function invalidChangeResult(id: string | number, result: unknown): Error {
  return coded(
    409,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `A change to the entity ${JSON.stringify(id)} returned ${typeof result === 'object' ? 'an object with no id' : kindOf(result)}. Return the ` +
        `new entity, as in (it) => ({ ...it, liked: true }), or null to remove it.`,
  );
}
