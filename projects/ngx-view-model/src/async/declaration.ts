/** The `contains` option. This is all that an application without entities carries of them. */
import { untracked } from '@angular/core';
import type { Runtime } from '../core/instance/instance';
import { invalidOption } from '../errors/state-errors';
import { assertFunction } from '../support/check-option';
import type { AsyncStateOptions } from './api';
import type { AnyState, Arrival } from './loadable-state';

/** An entity type, as the library sees it. */
export interface Kind {
  idOf(entity: object): unknown;
  /** Starts to index the application's entities. So the index is bundled only along with a type. */
  openIndex(runtime: Runtime): void;
}

/** What `EntityType.in` gives. */
export interface Part {
  readonly kind: Kind;
  readonly entities: readonly (object | null | undefined)[];
}

/** The live states of one application that have the option. */
export interface Declarations {
  /** Each is listed under its state. */
  readonly all: Map<object, Declaration>;
  /** It is absent until the index is opened, and is then called after every event of a state. */
  observer?: (declaration: Declaration, event?: Arrival | 'end') => void;
}

const DECLARATIONS = /* @__PURE__ */ new WeakMap<Runtime, Declarations>();

export function declarationsOf(runtime: Runtime): Declarations {
  const declarations = DECLARATIONS.get(runtime) ?? { all: new Map() };
  DECLARATIONS.set(runtime, declarations);
  return declarations;
}

/** A state that has said which entities its value contains. */
export interface Declaration {
  readonly state: AnyState;
  /** The state's `initial` option. */
  readonly initial: unknown;
  /** Calls `contains`. If that throws, the error is reported and the result is `undefined`. */
  partsOf(value: unknown): readonly Part[] | undefined;
}

/** Call it before the state is made, so that a bad option leaves nothing behind. */
export function checkContains(caller: string, { contains }: { readonly contains?: unknown }): void {
  if (contains !== undefined) assertFunction(caller, 'contains', contains);
}

/** Lists a state that has the `contains` option until its owner ends. Call it once the state is made. */
export function declareContents<T>(state: AnyState<T>, options: AsyncStateOptions<T>): void {
  if (options.contains) untracked(() => list(state, options));
}

function list<T>(state: AnyState<T>, options: AsyncStateOptions<T>): void {
  const owner = state.owner();
  const { runtime } = owner;
  if (!runtime) return;
  const declarations = declarationsOf(runtime);
  let last: { readonly value: unknown; readonly parts?: readonly Part[] } | undefined;

  const partsOf = (value: unknown): readonly Part[] | undefined => {
    if (value == null) return [];
    if (last?.value === value) return last.parts;
    last = { value };
    try {
      last = { value, parts: checkParts(options.contains?.(value as NonNullable<T>)) };
    } catch (error) {
      owner.report(error, 'listener');
    }
    return last.parts;
  };
  const declaration = { state: state as AnyState, initial: options.initial, partsOf };

  declarations.all.set(state, declaration);
  owner.onEnd(() => {
    declarations.all.delete(state);
    declarations.observer?.(declaration, 'end');
  });
  state.observe((arrival) => {
    if (!declarations.all.has(state)) return;
    // A stream may give the same object again, after changing it in place.
    if (arrival) last = undefined;
    if (!declarations.observer) partsOf(state.shown.confirmed)?.[0]?.kind.openIndex(runtime);
    declarations.observer?.(declaration, arrival);
  });
}

function checkParts(parts: unknown): readonly Part[] {
  if (Array.isArray(parts) && parts.every((part?: Part) => part?.kind?.openIndex)) return parts;
  throw invalidOption(
    'contains',
    'its result',
    parts,
    (typeof ngDevMode === 'undefined' || ngDevMode) && 'an array such as [ARTICLE.in(articles)]',
  );
}
