import type { Declaration, Kind } from '../async/declaration';
import { checkId, type Id, type Target, TargetMap } from './entity';

/** One state's copy of one entity. */
export interface Copy extends Target {
  readonly declaration: Declaration;
  entity: object;
  /** A pending change has removed it from what the state shows. */
  isHidden: boolean;
  /** A change could not reach it. */
  isOutdated: boolean;
  /** It is higher for a copy that was loaded or edited later, and 0 for one in an `initial` value. */
  stamp: number;
}

/** What the index knows of one state. */
interface Listing {
  /** A type stays once it has been declared, also when the state no longer has any of it. */
  readonly copies: Map<Kind, Map<Id, Copy>>;
  confirmed: unknown;
  shown: unknown;
}

type Found = Map<Kind, Map<Id, object>>;

/** Which states have a copy of which entity, in their confirmed value or in the one that they show. */
export class CopyIndex {
  readonly #byEntity = new TargetMap<Set<Copy>>();
  readonly #byState = new Map<Declaration, Listing>();
  #lastStamp = 0;

  /** Oldest first. */
  copiesOf(target: Target): Copy[] {
    return [...(this.#byEntity.get(target) ?? [])].sort((a, b) => a.stamp - b.stamp);
  }

  copyIn(declaration: Declaration, { kind, id }: Target): Copy | undefined {
    return this.contentsOf(declaration).get(kind)?.get(id);
  }

  contentsOf(declaration: Declaration): ReadonlyMap<Kind, ReadonlyMap<Id, Copy>> {
    return this.#byState.get(declaration)?.copies ?? new Map();
  }

  /** Also true for a state that has named no type so far, as one whose only answer was `null`. */
  mayDeclare(declaration: Declaration, kind: Kind): boolean {
    const contents = this.contentsOf(declaration);
    return contents.has(kind) || !contents.size;
  }

  /** So that `find` does not give a copy that a change could not reach. */
  markOutdated(declaration: Declaration, target: Target): void {
    const copy = this.copyIn(declaration, target);
    if (copy) copy.isOutdated = true;
  }

  /**
   * Reads a state again, and gives the copies that are new or have changed.
   *
   * @param isLoaded Whether the whole value has just come, so that unchanged copies are fresh too.
   */
  refresh(declaration: Declaration, isLoaded: boolean): Copy[] {
    const { value: shown } = declaration.state.shown.read();
    const { confirmed } = declaration.state.shown;
    const known = this.#byState.get(declaration);
    if (known && !isLoaded && known.confirmed === confirmed && known.shown === shown) return [];
    const copies = known?.copies ?? new Map<Kind, Map<Id, Copy>>();
    this.#byState.set(declaration, { copies, confirmed, shown });

    const visible = collect(declaration, shown);
    const found = confirmed === shown ? visible : merge(collect(declaration, confirmed), visible);
    this.#drop(copies, found);

    const stamp = confirmed === declaration.initial && !isLoaded ? 0 : ++this.#lastStamp;
    const changed: Copy[] = [];
    for (const [kind, entities] of found) {
      const own = copies.get(kind) ?? new Map<Id, Copy>();
      copies.set(kind, own);
      for (const [id, entity] of entities) {
        const before = own.get(id);
        const copy =
          before ??
          this.#add(own, {
            kind,
            id,
            declaration,
            entity,
            stamp,
            isHidden: false,
            isOutdated: false,
          });
        const isNew = before?.entity !== entity;
        if (isNew) changed.push(copy);
        copy.isHidden = found !== visible && !visible.get(kind)?.has(id);
        if (!isNew && !isLoaded) continue;
        copy.entity = entity;
        copy.stamp = stamp;
        copy.isOutdated = false;
      }
    }
    return changed;
  }

  remove(declaration: Declaration): void {
    this.#drop(this.#byState.get(declaration)?.copies ?? new Map(), new Map());
    this.#byState.delete(declaration);
  }

  #add(own: Map<Id, Copy>, copy: Copy): Copy {
    own.set(copy.id, copy);
    const others = this.#byEntity.get(copy);
    if (others) others.add(copy);
    else this.#byEntity.set(copy, new Set([copy]));
    return copy;
  }

  #drop(copies: Listing['copies'], except: Found): void {
    for (const [kind, own] of copies) {
      const staying = except.get(kind);
      for (const copy of own.values()) {
        if (staying?.has(copy.id)) continue;
        own.delete(copy.id);
        const all = this.#byEntity.get(copy);
        if (all?.delete(copy) && !all.size) this.#byEntity.delete(copy);
      }
    }
  }
}

/** The entities of a value. One that has no valid id is left out, and reported. */
function collect(declaration: Declaration, value: unknown): Found {
  const found: Found = new Map();
  const errors: unknown[] = [];
  for (const { kind, entities } of declaration.partsOf(value) ?? []) {
    const byId = found.get(kind) ?? new Map<Id, object>();
    found.set(kind, byId);
    for (const entity of entities) {
      try {
        if (entity != null) byId.set(checkId('contains', kind.idOf(entity)), entity);
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length) declaration.state.owner().report(errors[0], 'listener');
  return found;
}

function merge(found: Found, later: Found): Found {
  for (const [kind, byId] of later) found.set(kind, new Map([...(found.get(kind) ?? []), ...byId]));
  return found;
}
