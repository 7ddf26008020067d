import type { EntityPart } from '../async/api';
import type { Kind, Part } from '../async/declaration';
import { invalidOption } from '../errors/state-errors';
import { assertFunction } from '../support/check-option';
import { editorOf } from './editor';

/** A kind of thing that several states may each have a copy of, such as an article. */
export interface EntityType<T extends object, Id extends string | number = string | number> {
  /** Returns the id of an entity. */
  readonly idOf: (entity: T) => Id;
  /** Marks an object in a state's value, or an array of objects, as this type. Call it in `contains`. */
  in(entities: T | readonly (T | null | undefined)[] | null | undefined): EntityPart;
}

/**
 * Declares a type of entity, and how to read its id. The result has no state, so keep it in a constant.
 *
 * @example
 * ```ts
 * export const ARTICLE = entityType((article: Article) => article.slug);
 * ```
 */
export function entityType<T extends object, Id extends string | number>(
  idOf: (entity: T) => Id,
): EntityType<T, Id> {
  assertFunction('entityType', 'idOf', idOf);
  const type: EntityType<T, Id> & Kind = {
    idOf,
    openIndex: editorOf,
    in: (entities): EntityPart => {
      const part: Part = { kind: type, entities: Array.isArray(entities) ? entities : [entities] };
      return part as unknown as EntityPart;
    },
  };
  return type;
}

export function requireKind(caller: string, type: unknown): Kind {
  if ((type as Partial<Kind> | undefined)?.openIndex) return type as Kind;
  throw invalidOption(
    caller,
    'type',
    type,
    (typeof ngDevMode === 'undefined' || ngDevMode) && 'the result of entityType()',
  );
}
