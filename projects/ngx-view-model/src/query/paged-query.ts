import type { Signal } from '@angular/core';
import { isObservable, type Observable, take } from 'rxjs';
import type { AsyncState } from '../async/api';
import { attempt } from '../async/attempts';
import type { Command } from '../async/command';
import { declareContents } from '../async/declaration';
import type { Work } from '../async/task';
import { warnOfRepeatedCursor } from '../errors/warnings';
import { assertFunction } from '../support/check-option';
import { isSameContent } from '../support/content';
import { type FetchPage, PagedState, type Pages, type Position } from './paged-state';
import { ownerOfQuery, type ParamsOption, type SharedQueryOptions, withDefaults } from './query';

/** The options of `pagedQuery`. */
export interface PagedQueryOptions<Item, Page, Cursor, P = void> extends SharedQueryOptions<
  NoInfer<Item>[],
  P
> {
  /** The cursor of the first page. */
  readonly first: Cursor;
  /**
   * Fetches the page at a cursor. If the loader returns an Observable, its first emission is the
   * page. Signals that the loader reads are not tracked.
   */
  readonly loader: (
    cursor: Cursor,
    params: P,
    abort: AbortSignal,
  ) => PromiseLike<Page> | Observable<Page>;
  /** Returns the items of a page. */
  readonly items: (page: Page) => readonly Item[];
  /** Returns the cursor of the next page, or `undefined` or `null` after the last page. */
  readonly next: (page: Page, cursor: Cursor) => NoInfer<Cursor> | null | undefined;
  /**
   * Set this option if a cursor stays valid when rows are added or removed, as a row's id does.
   * Otherwise, after an edit that changes the number of rows, `loadMore` first reloads the pages.
   */
  readonly stableCursors?: boolean;
}

/** An async state of all the items that have been loaded so far. */
export interface PagedQuery<Item> extends AsyncState<Item[]> {
  /**
   * Whether there is another page. It is `false` until a page has arrived for the current `params`.
   */
  readonly hasMore: Signal<boolean>;
  /**
   * Loads the next page and appends its items. A failure leaves the list unchanged. A call sends no
   * request while an earlier call is running.
   */
  readonly loadMore: Command<void, void>;
}

/**
 * Creates a query for a list that is loaded page by page. When `params` changes, the list starts
 * again from the first page. A reload fetches the loaded pages again in order, then replaces them
 * all at once.
 *
 * @example
 * ```ts
 * readonly products = pagedQuery({
 *   first: 0,
 *   params: this.search,
 *   loader: (offset, search) => this.api.products(search, offset),
 *   items: (page) => page.products,
 *   next: (page) => page.nextOffset,
 * });
 * ```
 */
export function pagedQuery<Item, Page, Cursor, P = void>(
  options: PagedQueryOptions<Item, Page, Cursor, P> & ParamsOption<P>,
): PagedQuery<Item> {
  assertFunction('pagedQuery', 'items', options.items);
  assertFunction('pagedQuery', 'next', options.next);
  const owner = ownerOfQuery(pagedQuery, options);
  const settings = withDefaults(options, owner);
  const { first, loader, items, next } = options;

  const toPages = (page: Page, cursor: Cursor, before: Position | undefined): Pages<Item> => {
    const cursors = [...(before?.cursors ?? []), cursor];
    const following = next(page, cursor) ?? undefined;
    const repeats =
      following !== undefined && cursors.some((earlier) => isSameContent(earlier, following));
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && repeats) {
      warnOfRepeatedCursor(owner.runtime ?? owner, owner.instance?.type ?? pagedQuery);
    }
    return { items: [...items(page)], cursors, next: repeats ? undefined : following };
  };

  // Each page has retries of its own, so that a reload goes on from the page that failed.
  const fetchPage: FetchPage<Item> = async (before, task) => {
    const cursor = (before ? before.next : first) as Cursor;
    const load: Work<Page> = () => {
      const output = state.withParams((params) =>
        loader(cursor, params, task.signalFor(loader, 2)),
      );
      return isObservable(output) ? output.pipe(take(1)) : output;
    };
    const answer = await new Promise<{ readonly page: Page } | undefined>((resolve, reject) => {
      attempt(task, load, settings, {
        next: (page) => resolve({ page }),
        error: reject,
        complete: () => resolve(undefined),
      });
    });
    return answer && toPages(answer.page, cursor, before);
  };
  const state = new PagedState<Item, P>(settings, owner, fetchPage);
  declareContents<Item[]>(state, options);
  return state;
}
