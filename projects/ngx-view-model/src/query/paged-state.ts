import { computed, signal, untracked } from '@angular/core';
import type { AsyncStatus, LoadOptions } from '../async/api';
import { attempt } from '../async/attempts';
import { type Command, command } from '../async/command';
import type { Snapshot } from '../async/readable';
import { Task } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { type AnyState, isUnanswered } from '../registry/quiet-reload';
import { isPlain } from '../support/plain';
import type { SharedQueryOptions } from './query';
import { QueryState } from './query-state';
import { confirmedValueOf, edit } from './update-state';

/** How far a list has been loaded. */
interface Position {
  /** One for each page. */
  readonly cursors: readonly unknown[];
  /** `undefined` at the end. */
  readonly next: unknown;
}

/** Items, and the position after them. It survives JSON, to be transferred. */
interface Pages<Item> extends Position {
  readonly items: Item[];
}

/** Fetches the page after a position, or with none the first. */
export type FetchPage<Item, P> = (
  before: Position | undefined,
  params: P,
  abort: AbortSignal,
) => Promise<Pages<Item>>;

/** A query whose loader fetches as many pages as it shows, and a command that adds one. */
export class PagedState<Item, P> extends QueryState<Item[], P> {
  readonly #fetchPage: FetchPage<Item, P>;
  readonly #retries: LoadOptions;
  /** That of the value. `undefined` until the current `params` have been answered. */
  readonly #position = signal<Position | undefined>(undefined);
  /** The latest answer, which a pending optimistic change may keep from becoming the value. */
  #answer: Pages<Item> | undefined;
  readonly hasMore = computed(() => this.#position()?.next !== undefined);
  readonly loadMore: Command<void, void>;

  constructor(options: SharedQueryOptions<Item[], P>, owner: Owner, fetchPage: FetchPage<Item, P>) {
    // `receive` turns the pages into the list.
    super(
      options,
      owner,
      (params) =>
        (abort): Promise<never> =>
          this.#fetchShown(params, abort) as Promise<never>,
    );
    this.#fetchPage = fetchPage;
    this.#retries = { retry: options.retry, retryIf: options.retryIf };
    const loadMore = command((_: void, abort) => this.#more(abort), {
      injector: owner.injector,
      whenDisposed: 'cancel',
    });
    // New `params` reset the command, which must not happen in the middle of its call.
    this.loadMore = Object.assign(() => (this.catchUp(), loadMore()), loadMore);
  }

  override write(status: AsyncStatus, parts?: Partial<Snapshot<Item[], never>>): void {
    untracked(() => {
      const answer = this.#answer;
      this.#answer = undefined;
      super.write(status, parts);
      if (answer && confirmedValueOf(this as AnyState<Item[]>) === answer.items) {
        this.#position.set({ cursors: answer.cursors, next: answer.next });
      }
    });
  }

  override reset(): void {
    this.#forgetPages();
    super.reset();
  }

  override setEmpty(): void {
    this.#forgetPages();
    super.setEmpty();
  }

  protected override receive(answer: unknown): Item[] {
    super.receive(answer);
    // The loader of a `load()` call gives a whole list.
    if (!isPlain(answer) || Array.isArray(answer)) {
      this.#forgetPages();
      return answer as Item[];
    }
    return (this.#answer = answer as unknown as Pages<Item>).items;
  }

  protected override serve(...change: Parameters<QueryState<Item[], P>['serve']>): void {
    this.#forgetPages();
    super.serve(...change);
  }

  #forgetPages(): void {
    this.loadMore.reset();
    untracked(() => {
      this.#position.set(undefined);
    });
  }

  async #fetchShown(params: P, abort: AbortSignal): Promise<Pages<Item>> {
    const count = this.#position()?.cursors.length ?? 1;
    const lists: Item[][] = [];
    let last: Pages<Item> | undefined;
    do {
      last = await this.#fetchPage(last, params, abort);
      lists.push(last.items);
    } while (lists.length < count && last.next !== undefined);
    return { ...last, items: lists.flat() };
  }

  async #more(abort: AbortSignal): Promise<void> {
    while (!abort.aborted) {
      const { task } = this;
      if (task && isUnanswered(this)) {
        await task.result;
        continue;
      }
      const position = this.#position();
      if (position?.next === undefined) return;
      const { items, ...reached } = await this.#fetchWithRetries(position, abort);
      this.catchUp();
      // A reload that began meanwhile may move the cursor, so the page is then fetched again after it.
      if (abort.aborted || this.task !== task || this.#position() !== position) continue;
      this.#position.set(reached);
      edit(this as AnyState<Item[]>, (shown) => [...shown, ...items]);
      return;
    }
  }

  async #fetchWithRetries(position: Position, abort: AbortSignal): Promise<Pages<Item>> {
    const task = new Task<Pages<Item>>(this.owner());
    const params = this.variant() as P;
    abort.addEventListener('abort', task.cancel.bind(task));
    attempt(task, (signal) => this.#fetchPage(position, params, signal), this.#retries, {
      next: (value) => task.finish({ status: 'success', value }),
      error: (error) => task.finish({ status: 'error', error }),
      complete: () => undefined,
    });
    const result = await task.result;
    if (result.status === 'success') return result.value;
    throw result.status === 'error' ? result.error : abort.reason;
  }
}
