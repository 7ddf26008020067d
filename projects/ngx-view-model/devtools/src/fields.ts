import { _INSPECTION } from 'ngx-view-model';

/** Stands for an accessor, which is never called. */
export const GETTER = /* @__PURE__ */ Symbol();

/** An async state or a command. */
export type State = NonNullable<ReturnType<typeof _INSPECTION.state>>;

/** The value of an own property, without running a getter. */
export function fieldOf(object: object, name: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor?.get ? GETTER : descriptor?.value;
}

/** The library's state behind a value. A proxy may refuse to say. */
export function stateOf(value: unknown): State | undefined {
  try {
    return _INSPECTION.state(value);
  } catch {
    return undefined;
  }
}

/** The first items, without visiting the rest. */
export function take<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= limit) break;
  return taken;
}
