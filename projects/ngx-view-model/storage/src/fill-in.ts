import { _TOOLS } from 'ngx-view-model';

/** The names that lead from a value to one of its fields. */
export type Path = readonly string[];

type Fields = Record<string, unknown>;

function isRecord(value: unknown): value is Fields {
  return _TOOLS.isPlain(value) && !Array.isArray(value);
}

/**
 * Adds the fields of `initial` that the value lacks and that `isWanted` chooses, at any depth of plain
 * objects. `isRelated` says whether the object that lacks the field has any other field of its
 * counterpart. The value itself is given back if nothing was added.
 */
export function fillIn(
  value: unknown,
  initial: unknown,
  isWanted: (path: Path, isRelated: boolean) => boolean,
): unknown {
  const fill = (part: unknown, model: unknown, path: Path, above: readonly unknown[]): unknown => {
    if (!isRecord(part) || !isRecord(model) || above.includes(model)) return part;
    const names = Object.keys(model);
    const isRelated = names.some((name) => Object.hasOwn(part, name));
    const fields = new Map<string, unknown>();
    let hasChanged = false;
    for (const name of names) {
      if (Object.hasOwn(part, name)) {
        fields.set(name, fill(part[name], model[name], [...path, name], [...above, model]));
        hasChanged ||= !Object.is(fields.get(name), part[name]);
      } else if (isWanted([...path, name], isRelated)) {
        fields.set(name, model[name]);
        hasChanged = true;
      }
    }
    if (!hasChanged) return part;
    const others = Object.entries(part).filter(([name]) => !fields.has(name));
    // Defined and not assigned, so that a field called `__proto__` stays a field.
    return Object.fromEntries([...fields, ...others]);
  };
  return fill(value, initial, [], []);
}

/** The fields that `initial` has and the value does not: those that the application took out. */
export function absentFields(value: unknown, initial: unknown, above: unknown[] = []): Path[] {
  if (!isRecord(value) || !isRecord(initial) || above.includes(initial)) return [];
  const paths: Path[] = [];
  for (const [name, model] of Object.entries(initial)) {
    if (model === undefined) continue;
    if (!Object.hasOwn(value, name) || value[name] === undefined) paths.push([name]);
    else if (isRecord(model)) {
      for (const path of absentFields(value[name], model, [...above, initial])) {
        paths.push([name, ...path]);
      }
    }
  }
  return paths;
}
