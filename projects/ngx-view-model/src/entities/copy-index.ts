import type { Declaration, Kind } from '../async/declaration';
import { checkId, type Id, type Target, TargetMap } from './entity';

/** One state's copy of one entity. */
export interface Copy extends Target {
  readonly declaration: Declaration;
  /** It is absent while a pending change removes it, or once it is known to be out of date. */
  entity: object | undefined;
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

type Found = Map<Kind, Map<Id, object | undefined>>;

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
    if (copy) copy.entity = undefined;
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

    const found: Found = new Map();
    if (confirmed !== shown) collect(declaration, confirmed, false, found);
    collect(declaration, shown, true, found);
    this.#drop(copies, found);

    const stamp = confirmed === declaration.initial && !isLoaded ? 0 : ++this.#lastStamp;
    const changed: Copy[] = [];
    for (const [kind, entities] of found) {
      const own = copies.get(kind) ?? new Map<Id, Copy>();
      copies.set(kind, own);
      for (const [id, entity] of entities) {
        let copy = own.get(id);
        const isSame = !!copy && copy.entity === entity;
        if (isSame && !isLoaded) continue;
        if (!copy) own.set(id, (copy = this.#add({ kind, id, declaration, entity, stamp })));
        copy.entity = entity;
        copy.stamp = stamp;
        if (!isSame) changed.push(copy);
      }
    }
    return changed;
  }

  remove(declaration: Declaration): void {
    this.#drop(this.#byState.get(declaration)?.copies ?? new Map(), new Map());
    this.#byState.delete(declaration);
  }

  #add(copy: Copy): Copy {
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

/** Adds the entities of a value to `found`. One that has no valid id is left out, and reported. */
function collect(declaration: Declaration, value: unknown, isShown: boolean, found: Found): void {
  const errors: unknown[] = [];
  for (const { kind, entities } of declaration.partsOf(value) ?? []) {
    const byId = found.get(kind) ?? new Map<Id, object | undefined>();
    found.set(kind, byId);
    for (const entity of entities) {
      try {
        if (entity != null)
          byId.set(checkId('contains', kind.idOf(entity)), isShown ? entity : undefined);
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length) declaration.state.owner().report(errors[0], 'listener');
}
