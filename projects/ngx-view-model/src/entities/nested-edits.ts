import type { Change } from './entity';
import { replaceIn, type Replacement } from './replace';

/** How an object came from another one, by an edit of an entity inside it. */
interface Step {
  readonly original: object;
  readonly objects: ReadonlySet<object>;
  readonly change: Change;
}

/**
 * An open write knows the articles that it has changed by their identity. An edit of the author inside
 * such an article copies the article. This remembers where each of those copies came from.
 */
export class NestedEdits {
  readonly #steps = new WeakMap<object, Step>();

  /** `replaceIn`, with a record of the objects that are copied on the way. */
  readonly replace = (root: unknown, objects: ReadonlySet<object>, change: Change): Replacement =>
    replaceIn(root, objects, change, (original, copy) =>
      this.#steps.set(copy, { original, objects, change }),
    );

  /**
   * Gives an entity without one write's change, but with the edits that were made inside it since.
   *
   * @param sources For each entity that the write has made, the one that it was made from.
   */
  undo(entity: object, sources: WeakMap<object, object>): object {
    const since: Step[] = [];
    let changed = entity;
    while (!sources.has(changed)) {
      const step = this.#steps.get(changed);
      if (!step) return entity;
      since.push(step);
      changed = step.original;
    }
    return since.reduceRight(
      (it, { objects, change }) => this.replace(it, objects, change).value as object,
      sources.get(changed) as object,
    );
  }
}
