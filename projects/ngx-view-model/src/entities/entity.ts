/** Ids and changes, and the checks that users' values for them must pass. */
import type { Kind } from '../async/declaration';
import { failedChange, invalidChangeResult, invalidEntityId } from '../errors/entity-errors';

export type Id = string | number;

/** One entity, of which there may be many copies. */
export interface Target {
  readonly kind: Kind;
  readonly id: Id;
}

/** Gives the new form of a copy, or `null` to remove it. */
export type Change = (entity: object) => object | null;

export function checkId(caller: string, id: unknown): Id {
  if (isId(id)) return id;
  throw invalidEntityId(caller, id);
}

/** Gives `undefined` if the type's function throws, which the index reports. */
export function tryIdOf(kind: Kind, entity: object): unknown {
  try {
    return kind.idOf(entity);
  } catch {
    return undefined;
  }
}

function isId(id: unknown): id is Id {
  return typeof id === 'string' || (typeof id === 'number' && !Number.isNaN(id));
}

/** The same function, except that it throws a coded error if it fails or gives no entity. */
export function checkChange<T>({ kind, id }: Target, change: (entity: T) => unknown): Change {
  return (entity) => {
    let result: unknown;
    try {
      result = change(entity as T);
    } catch (error) {
      throw failedChange(id, error);
    }
    if (result === null || (typeof result === 'object' && isId(tryIdOf(kind, result))))
      return result;
    throw invalidChangeResult(id, result);
  };
}

/** A map whose keys are entities. */
export class TargetMap<V> {
  readonly #byKind = new Map<Kind, Map<Id, V>>();

  get isEmpty(): boolean {
    return !this.#byKind.size;
  }

  get({ kind, id }: Target): V | undefined {
    return this.#byKind.get(kind)?.get(id);
  }

  set({ kind, id }: Target, value: V): void {
    const byId = this.#byKind.get(kind);
    if (byId) byId.set(id, value);
    else this.#byKind.set(kind, new Map([[id, value]]));
  }

  delete({ kind, id }: Target): void {
    const byId = this.#byKind.get(kind);
    if (byId?.delete(id) && !byId.size) this.#byKind.delete(kind);
  }
}
