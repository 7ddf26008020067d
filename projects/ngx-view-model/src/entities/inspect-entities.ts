/** What the inspector may know of the index. */
import { untracked } from '@angular/core';
import { declarationsOf } from '../async/declaration';
import type { AnyState } from '../async/loadable-state';
import type { _LiveInstance } from '../core/instance/internals';
import { editorOf } from './editor';

/** The entities of one type in one state. */
export interface ContainedType {
  /** A type has no name, so this function stands for it. */
  readonly idOf: object;
  readonly count: number;
  readonly ids: Iterable<string | number>;
  /** The states that have a copy of an entity, oldest copy first. */
  statesWith(id: string | number): { state: object; instance: _LiveInstance | undefined }[];
}

/** Must be untracked. */
export function entitiesIn(state: AnyState): ContainedType[] {
  const { runtime } = state.owner();
  const declaration = runtime && declarationsOf(runtime).all.get(state);
  if (!declaration) return [];
  const editor = editorOf(runtime);
  return Array.from(editor.index.contentsOf(declaration), ([kind, copies]) => ({
    idOf: kind.idOf,
    count: copies.size,
    ids: copies.keys(),
    statesWith: (id) =>
      untracked(() => editor.index.copiesOf({ kind, id })).map(({ declaration: { state } }) => ({
        state,
        instance: state.owner().instance,
      })),
  }));
}
