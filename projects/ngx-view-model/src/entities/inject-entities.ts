import { untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { currentTask } from '../async/task';
import { Owner } from '../core/counting/owner';
import { RUNTIME } from '../core/counting/runtime';
import type { Send } from '../query/write';
import { assertFunction } from '../support/check-option';
import { type InjectorOption, requireInjector } from '../support/context';
import { editorOf } from './editor';
import { type Change, checkChange, checkId, type Target } from './entity';
import { type EntityType, requireKind } from './entity-type';

/** Reads and edits every copy of an entity, in all the states whose `contains` names it. */
export interface Entities<T extends object, Id extends string | number = string | number> {
  /** The copy that was loaded or edited last. It tracks no signal, and builds and holds nothing. */
  find(id: Id): T | undefined;
  /**
   * Edits every copy, to match a write that has succeeded. A `change` that gives `null` removes the
   * entity from arrays, and invalidates a state that has it in any other place.
   */
  update(id: Id, change: (entity: T) => T | null): void;
  /**
   * Shows a change on every copy at once, while `write` saves it. A failure undoes it on every copy.
   * Writes of one id are sent one after another. The promise settles as `write` does.
   */
  optimistic<Response>(
    id: Id,
    change: (entity: T) => T | null,
    write: (abort: AbortSignal) => PromiseLike<Response> | Observable<Response>,
    options?: {
      /** Makes the confirmed entity from the server's response, in place of `change`. */
      readonly commit?: (entity: T, response: NoInfer<Response>) => T | null;
    },
  ): Promise<Response>;
  /**
   * Quietly reloads the states that contain the id. With no id, it reloads every state that declares
   * the type. An unheld or paused state waits until it is taken or resumed. The promise resolves when
   * the reloads that began have settled, and never rejects.
   */
  invalidate(id?: Id): Promise<void>;
}

/**
 * Gives access to the application's copies of one type of entity.
 *
 * @example
 * ```ts
 * private readonly articles = injectEntities(ARTICLE);
 * readonly like = command(
 *   (liked: boolean) =>
 *     this.articles.optimistic(
 *       this.slug,
 *       (article) => ({ ...article, liked }),
 *       () => this.api.like(this.slug, liked),
 *     ),
 *   { concurrency: 'merge', whenDisposed: 'finish' },
 * );
 * ```
 */
export function injectEntities<T extends object, Id extends string | number>(
  type: EntityType<T, Id>,
  options?: InjectorOption,
): Entities<T, Id> {
  const kind = requireKind('injectEntities', type);
  const owner = new Owner(requireInjector(injectEntities, options));
  const runtime = owner.injector.get(RUNTIME);
  const editor = untracked(() => editorOf(runtime));
  const targetOf = (caller: string, id: unknown): Target => ({ kind, id: checkId(caller, id) });

  return {
    find(id): T | undefined {
      // A mistyped URL gives such a key. Its page must get as far as showing the server's error.
      if (Number.isNaN(id)) return undefined;
      return untracked(() => editor.find(targetOf('find', id))) as T | undefined;
    },
    update(id, change): void {
      const target = targetOf('update', id);
      assertFunction('update', 'change', change);
      untracked(() => editor.update(target, checkChange(target, change)));
    },
    optimistic<Response>(
      id: Id,
      change: (entity: T) => T | null,
      send: Send<Response>,
      { commit }: { readonly commit?: (entity: T, response: Response) => T | null } = {},
    ): Promise<Response> {
      const target = targetOf('optimistic', id);
      assertFunction('optimistic', 'change', change);
      assertFunction('optimistic', 'write', send);
      if (commit !== undefined) assertFunction('optimistic', 'commit', commit);
      const caller = currentTask;
      return untracked(() =>
        editor.optimistic({
          target,
          change: checkChange(target, change),
          commit:
            commit && ((answer): Change => checkChange(target, (it: T) => commit(it, answer))),
          send,
          caller,
          owner,
        }),
      );
    },
    invalidate(id): Promise<void> {
      const checked = id === undefined ? id : checkId('invalidate', id);
      return Promise.all(untracked(() => editor.invalidate(kind, checked))).then(() => undefined);
    },
  };
}
