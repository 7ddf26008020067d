import { untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { currentTask } from '../async/task';
import { Owner } from '../core/counting/owner';
import { RUNTIME } from '../core/counting/runtime';
import type { Send } from '../query/write';
import { countEvictAll } from '../registry/former-user';
import { isGone } from '../registry/invalidate';
import { assertFunction } from '../support/check-option';
import { type InjectorOption, requireInjector } from '../support/context';
import { editorOf } from './editor';
import { type Change, checkChange, checkId, type Target } from './entity';
import { type EntityType, requireKind } from './entity-type';

/** Reads and edits every copy of an entity, in all the states whose `contains` names it. */
export interface Entities<T extends object, Id extends string | number = string | number> {
  /**
   * Returns the copy that was loaded or edited last, or `undefined` if no state has the entity. The
   * result is not reactive, and nothing is loaded.
   */
  find(id: Id): T | undefined;
  /**
   * Edits every copy. Call this method after the server has accepted the change.
   *
   * If `change` returns `null`, the entity is removed from every array. A state that has the entity
   * outside an array is reloaded instead.
   *
   * After `evictAll`, a call from a view model that was evicted or has ended invalidates the copies
   * instead, since they may be the next user's.
   */
  update(id: Id, change: (entity: T) => T | null): void;
  /**
   * Shows a change on every copy at once, while `write` saves it. If the write fails, the change is
   * undone on every copy.
   *
   * Writes to the same id are sent one after another. The promise resolves or rejects as `write` does.
   */
  optimistic<Response>(
    id: Id,
    change: (entity: T) => T | null,
    write: (abort: AbortSignal) => PromiseLike<Response> | Observable<Response>,
    options?: {
      /**
       * Computes the entity to keep from the server's response. Without `commit`, the result of
       * `change` is kept.
       */
      readonly commit?: (entity: T, response: NoInfer<Response>) => T | null;
    },
  ): Promise<Response>;
  /**
   * Reloads the states that contain this entity, in the background. Without an id, every state whose
   * `contains` lists this type reloads.
   *
   * A state that is paused, or that nothing holds, reloads only when it is back in use. The promise
   * resolves when the reloads that started have settled, and never rejects.
   */
  invalidate(id?: Id): Promise<void>;
}

/**
 * Returns the methods that find and edit all the application's copies of one type of entity.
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
  const evictionsBefore = countEvictAll(runtime);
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
      untracked(() => {
        // A former user's save may end after the next user's copies have loaded.
        const hasLeft = owner.ended || isGone(owner.instance);
        const isFormer = hasLeft && countEvictAll(runtime) > evictionsBefore;
        if (isFormer) editor.invalidate(kind, target.id);
        else editor.update(target, checkChange(target, change));
      });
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
