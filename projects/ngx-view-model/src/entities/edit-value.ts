/** The entities in one value of one state. */
import type { Declaration, Kind } from '../async/declaration';
import { warnOfUnreachableEntity } from '../errors/warnings';
import { type Change, type Target, tryIdOf } from './entity';
import { replaceIn } from './replace';

export interface Edit {
  readonly value: unknown;
  /** False if the value still has a copy as it was, so that only a reload can put it right. */
  readonly isComplete: boolean;
}

/** Applies a change to each copy of an entity in a value. It throws what the change throws. */
export function editValue(
  declaration: Declaration,
  before: unknown,
  { kind, id }: Target,
  change: Change,
  replace: typeof replaceIn = replaceIn,
): Edit {
  const named = namedIn(declaration, before, kind);
  const copies = new Set(named?.filter((entity) => tryIdOf(kind, entity) === id));
  if (!copies.size) return { value: before, isComplete: !!named };

  const outdated = new Set<object>();
  const { value, missing, hasKeptRemoved } = replace(before, copies, (entity) => {
    const result = change(entity);
    if (result !== entity) outdated.add(entity);
    return result;
  });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && missing.size) warn(declaration, kind);
  // In a cyclic value, the new copy may lead back to the old one.
  const hasOutdated = namedIn(declaration, value, kind)?.some((entity) => outdated.has(entity));
  return { value, isComplete: !missing.size && !hasKeptRemoved && hasOutdated === false };
}

/** Warns if `contains` names an object that no edit could reach. For development builds. */
export function checkReachable(declaration: Declaration): void {
  const value = declaration.state.shown.confirmed;
  const parts = declaration.partsOf(value) ?? [];
  const named = new Set(parts.flatMap(({ entities }) => entities.filter((it) => it != null)));
  if (!named.size) return;
  const [lost] = replaceIn(value, named, (entity) => entity).missing;
  const part = lost && parts.find(({ entities }) => entities.includes(lost));
  if (part) warn(declaration, part.kind);
}

/** It gives `undefined` if `contains` throws. */
function namedIn(declaration: Declaration, value: unknown, kind: Kind): object[] | undefined {
  const parts = declaration.partsOf(value)?.filter((part) => part.kind === kind);
  return parts?.flatMap(({ entities }) => entities.filter((entity) => entity != null));
}

function warn({ state }: Declaration, kind: Kind): void {
  const owner = state.owner();
  warnOfUnreachableEntity(owner.runtime ?? owner, owner.instance, kind);
}
