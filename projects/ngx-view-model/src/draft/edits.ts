/** What the user has changed in a value, as a tree that follows its plain objects. Nothing here is mutated. */
import { isPlain, shallowCopy } from '../support/plain';

/** Anything deeper counts as one value. */
const MAX_DEPTH = 100;

/** The earlier value of each field of an object that the user has just put in, so that all count as typed. */
const UNSEEN = /* @__PURE__ */ Symbol();

type Fields = Record<string, unknown>;
type IsSame = (a: unknown, b: unknown) => boolean;

export type Edit = ValueEdit | ObjectEdit;

/** The user's value for one part. */
interface ValueEdit {
  readonly value: unknown;
  /** The user has taken the field out of its object. */
  readonly isRemoval: boolean;
  /** How many times the draft had been set when this was typed. It is 0 once the source has had this value. */
  readonly typedAt: number;
  /**
   * Only an active edit is shown. The others are kept, since `markSaved` may make them active again.
   *
   * - `'active'`: the part has the user's value.
   * - `'matched'`: the source has the same value. If an undo takes that away, the edit is active again.
   * - `'passed'`: the source had the same value, and has moved on.
   */
  readonly status: 'active' | 'matched' | 'passed';
}

/** The edits inside a plain object. */
interface ObjectEdit {
  readonly fields: ReadonlyMap<string, Edit>;
  /** The last object that the source had here. It stands in while the source has none. */
  readonly base: Fields;
  /** The user has put an object where the source has none. */
  readonly isAdded: boolean;
  readonly typedAt: number;
}

/** Gives the edits after the user has set the draft from `before` to `after`. */
export function record(
  root: Edit | undefined,
  values: { readonly before: unknown; readonly after: unknown; readonly source: unknown },
  typedAt: number,
  isSame: IsSame,
): Edit | undefined {
  const ancestors = new Set<unknown>();
  let hasMetCycle = false;

  const visit = (
    edit: Edit | undefined,
    before: unknown,
    after: unknown,
    source: unknown,
    isRemoval: boolean,
  ): Edit | undefined => {
    // So a keystroke looks only at the objects on the way to its field.
    if (Object.is(before, after)) return edit;
    hasMetCycle ||= ancestors.has(after);
    if (!isRecord(after) || hasMetCycle || ancestors.size > MAX_DEPTH) {
      if (isSame(before, after)) return edit;
      return {
        value: after,
        isRemoval,
        typedAt,
        status: isSame(after, source) ? 'matched' : 'active',
      };
    }

    const goesOn = isRecord(before) && (!edit || 'fields' in edit || !isActive(edit));
    const earlier = goesOn && edit && 'fields' in edit ? edit : undefined;
    const base = isRecord(source) ? source : (earlier?.base ?? {});
    const shown = goesOn ? before : base;
    const fields = new Map(earlier?.fields);
    ancestors.add(after);
    for (const name of new Set([...Object.keys(shown), ...Object.keys(after)])) {
      const was = goesOn ? fieldOf(before, name) : UNSEEN;
      const [is, inSource] = [fieldOf(after, name), fieldOf(base, name)];
      const field = visit(fields.get(name), was, is, inSource, !Object.hasOwn(after, name));
      if (field) fields.set(name, field);
    }
    ancestors.delete(after);
    return { fields, base, isAdded: !isRecord(source), typedAt };
  };
  return visit(root, values.before, values.after, values.source, false);
}

/** The source's value with the edits in it. */
export function apply(edit: Edit | undefined, source: unknown): unknown {
  if (!edit || !isActive(edit)) return source;
  if (!('fields' in edit)) return edit.value;
  const result = shallowCopy(isRecord(source) ? source : edit.base);
  for (const [name, field] of edit.fields) {
    if (!isActive(field)) continue;
    if ('isRemoval' in field && field.isRemoval) {
      Reflect.deleteProperty(result, name);
    } else {
      // An assignment to `__proto__` would set the prototype.
      const value = apply(field, fieldOf(result, name));
      Object.defineProperty(result, name, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return result;
}

export function differs(edit: Edit | undefined, source: unknown, isSame: IsSame): boolean {
  if (!edit || !isActive(edit)) return false;
  if (!('fields' in edit)) return !isSame(edit.value, source);
  if (!isRecord(source)) return true;
  return [...edit.fields].some(([name, field]) => differs(field, fieldOf(source, name), isSame));
}

/**
 * Gives the edits after the source has changed. A part that has become equal to the source's follows
 * it from now on. But if an optimistic write made it equal, and is then undone, the edit comes back.
 *
 * @param isUndo Whether the source has changed because a write was undone.
 */
export function rebase(
  edit: Edit,
  before: unknown,
  after: unknown,
  isUndo: boolean,
  isSame: IsSame,
): Edit {
  if (Object.is(before, after)) return edit;
  if ('fields' in edit) {
    if (!isRecord(after)) return isUndo ? activateMatched(edit) : edit;
    const fields = mapFields(edit, (field, name) =>
      rebase(field, fieldOf(edit.base, name), fieldOf(after, name), isUndo, isSame),
    );
    return { ...edit, fields, base: after, isAdded: false };
  }
  if (edit.status === 'passed') return edit;
  const isEqual = isSame(edit.value, after);
  if (edit.status === 'active') return isEqual ? { ...edit, status: 'matched', typedAt: 0 } : edit;
  return isEqual ? edit : { ...edit, status: isUndo ? 'active' : 'passed' };
}

function activateMatched(edit: Edit): Edit {
  if ('fields' in edit) return { ...edit, fields: mapFields(edit, activateMatched) };
  return edit.status === 'matched' ? { ...edit, status: 'active' } : edit;
}

/**
 * Gives the edits that a save has not covered. A part that the user put back to the source's value
 * during the save is one of them, since the save has changed what the server has there.
 *
 * @param sentAt How many times the draft had been set when `sent` was read from it.
 */
export function withoutSaved(
  edit: Edit,
  sent: unknown,
  sentAt: number,
  isSame: IsSame,
): Edit | undefined {
  if ('fields' in edit) {
    if (!isRecord(sent)) return edit.typedAt > sentAt ? { ...edit, isAdded: true } : edit;
    const fields = mapFields(edit, (it, name) =>
      withoutSaved(it, fieldOf(sent, name), sentAt, isSame),
    );
    return fields.size
      ? { ...edit, fields, base: edit.isAdded ? sent : edit.base, isAdded: false }
      : undefined;
  }
  if (isSame(edit.value, sent)) return undefined;
  if (isActive(edit) || edit.typedAt > sentAt) return { ...edit, status: 'active' };
  // The source may have this value only from a later optimistic save, which can still be undone.
  return edit.status === 'matched' ? edit : undefined;
}

function isActive(edit: Edit): boolean {
  return 'fields' in edit
    ? edit.isAdded || [...edit.fields.values()].some(isActive)
    : edit.status === 'active';
}

function mapFields(
  { fields }: ObjectEdit,
  change: (field: Edit, name: string) => Edit | undefined,
): Map<string, Edit> {
  const changed = new Map<string, Edit>();
  for (const [name, field] of fields) {
    const result = change(field, name);
    if (result) changed.set(name, result);
  }
  return changed;
}

function isRecord(value: unknown): value is Fields {
  return isPlain(value) && !Array.isArray(value);
}

function fieldOf(object: Fields, name: string): unknown {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}
