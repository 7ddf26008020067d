import { computed, signal, untracked } from '@angular/core';
import { EMPTY, of } from 'rxjs';
import type { AsyncStatus, Result } from '../async/api';
import { type Command, createCommand } from '../async/command';
import type { AnyState } from '../async/loadable-state';
import { isOnlyKept, whenHeld } from '../async/presence';
import { cancelled, currentTask, type Task, type TaskObserver } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { missingPage } from '../errors/state-errors';
import { isSameContent } from '../support/content';
import { isPlain } from '../support/plain';
import { PendingChanges } from './pending-changes';
import { type QuerySettings, QueryState } from './query-state';

/** How far a list has been loaded. */
export interface Position {
  /** One for each page. */
  readonly cursors: readonly unknown[];
  /** `undefined` at the end. */
  readonly next: unknown;
}

/** Items, and the position after them. It survives JSON, to be transferred. */
export interface Pages<Item> extends Position {
  readonly items: Item[];
}

/**
 * Fetches the page after a position, or with none the first. It gives `undefined` if the loader
 * completes with no value, and never settles once the task is over.
 */
export type FetchPage<Item> = (
  before: Position | undefined,
  task: Task<unknown>,
) => Promise<Pages<Item> | undefined>;

interface Drift {
  /** An offset has moved. */
  readonly hasMoved: boolean;
  /** A later page may bring a row that is shown already. */
  readonly hasGrown: boolean;
  /** The next page does not fit the rows that are shown, even with stable cursors. */
  readonly isUnfit: boolean;
}

const NO_DRIFT: Drift = { hasMoved: false, hasGrown: false, isUnfit: false };

/** More calls than this during one fetch come from a loop, which must not spin while it waits. */
const MAX_IDLE_CALLS = 20;

/** A query whose loader fetches as many pages as it shows, and a command that adds one. */
export class PagedState<Item, P> extends QueryState<Item[], P> {
  readonly #fetchPage: FetchPage<Item>;
  readonly #hasStableCursors: boolean;
  /** The position of the value. It is `undefined` until the current `params` have been answered. */
  readonly #position = signal<Position | undefined>(undefined);
  /** Set when `loadMore` is called while nobody holds the list, so that a loop over it ends. */
  readonly #isHalted = signal(false);
  /** How many rows edits have ever added. */
  #rowsAdded = 0;
  /** How edits have changed the number of rows since the pages were loaded. */
  #drift: Drift = NO_DRIFT;
  #running: { readonly result: Promise<Result<void>>; idleCalls: number } | undefined;
  readonly hasMore = computed(() => !this.#isHalted() && this.#position()?.next !== undefined);
  readonly loadMore: Command<void, void>;

  constructor(
    settings: QuerySettings<Item[], P> & { readonly stableCursors?: boolean },
    owner: Owner,
    fetchPage: FetchPage<Item>,
  ) {
    super(settings, owner);
    this.#fetchPage = fetchPage;
    this.#hasStableCursors = !!settings.stableCursors;
    const addPage = createCommand(
      () => this.#addPage(currentTask as Task<unknown>),
      { injector: owner.injector, whenDisposed: 'cancel' },
      'load',
    );
    this.loadMore = Object.assign(() => untracked(() => this.#callLoadMore(addPage)), addPage);
  }

  override reset(): void {
    this.#forgetPages();
    super.reset();
  }

  override forget(): void {
    this.#position.set(undefined);
    super.forget();
  }

  override taken(): boolean {
    this.#isHalted.set(false);
    return super.taken();
  }

  override noteEdit(before: Item[] | undefined, after: Item[] | undefined): void {
    const growth = (after?.length ?? 0) - (before?.length ?? 0);
    if (!growth) return;
    this.#rowsAdded += Math.max(growth, 0);
    this.#drift = { ...this.#drift, hasMoved: true, hasGrown: this.#drift.hasGrown || growth > 0 };
  }

  protected override setValue(status: AsyncStatus, value: Item[] | undefined): void {
    if (value) this.noteEdit(this.shown.confirmed, value);
    else this.#forgetPages();
    super.setValue(status, value);
  }

  protected override paramsChanged(): void {
    this.#forgetPages();
  }

  protected override toValue(answer: unknown): Item[] {
    // The loader of a `load()` call gives a whole list.
    return isPages<Item>(answer) ? answer.items : (answer as Item[]);
  }

  protected override accept(answer: unknown, isTransferred: boolean): void {
    this.#drift = NO_DRIFT;
    if (isPages(answer)) this.#position.set({ cursors: answer.cursors, next: answer.next });
    else this.#forgetPages();
    // No page is left that could be tried again, so nothing else would clear its error.
    if (this.#position()?.next === undefined && this.loadMore.status() === 'error')
      this.loadMore.reset();
    super.accept(answer, isTransferred);
  }

  protected send(task: Task<unknown>, observer: TaskObserver<Item[]>, isQuiet: boolean): void {
    this.#fetchShownPages(task, isQuiet).then(
      (pages) => task.run(() => (pages ? of(pages as never) : EMPTY), observer),
      (error: unknown) => task.run(() => Promise.reject(error), observer),
    );
  }

  async #fetchShownPages(task: Task<unknown>, isQuiet: boolean): Promise<Pages<Item> | undefined> {
    const position = this.#position();
    const pageCount = position?.cursors.length ?? 1;
    // A row that was added to a complete list may have opened a further page.
    const wasComplete = position && position.next === undefined;
    const rowCount = wasComplete ? (this.shown.confirmed?.length ?? 0) : 0;
    const items: Item[] = [];
    let last: Pages<Item> | undefined;
    do {
      if (last && isQuiet) await this.#whenHeld(task);
      last = await this.#fetchPage(last, task);
      if (!last) return undefined;
      for (const item of last.items) items.push(item);
    } while (
      last.next !== undefined &&
      (last.cursors.length < pageCount || items.length < rowCount)
    );
    return { cursors: last.cursors, next: last.next, items };
  }

  #whenHeld(task: Task<unknown>): Promise<void> {
    return new Promise((resolve) => whenHeld(task, resolve));
  }

  #callLoadMore(addPage: Command<void, void>): Promise<Result<void>> {
    const owner = this.owner();
    if (owner.ended || isOnlyKept(owner.instance, true)) {
      this.#isHalted.set(true);
      this.reloads.watchReturns();
      return cancelled();
    }
    // New `params` reset the command, which must not happen in the middle of its call.
    this.catchUp();
    const running = addPage.isRunning() ? this.#running : undefined;
    if (running) {
      return ++running.idleCalls > MAX_IDLE_CALLS
        ? running.result.then(cancelled<void>)
        : cancelled();
    }
    const result = addPage();
    this.#running = { result, idleCalls: 0 };
    return result;
  }

  async #addPage(task: Task<unknown>): Promise<void> {
    // The reload that follows an added row must not leave the list as short as it was, or shorter.
    let wantedRows = 0;
    task.parkObserver = {
      update: (): void => {
        this.loads.pageParked(task.isParked);
        this.update();
      },
    };
    while (!task.isOver) {
      // The visitor may have left while this call waited for a write or a reload.
      if (isOnlyKept(this.owner().instance, true)) {
        await this.#whenHeld(task);
        continue;
      }
      if (this.#mustReloadFirst && this.#drift.hasGrown) {
        wantedRows = Math.max(wantedRows, this.#rows.length + 1);
      }
      const obstacle = this.#clearTheWay();
      if (obstacle) {
        if (await obstacle) continue;
        return;
      }
      const position = this.#position();
      if (position?.next === undefined) return;

      const [rowsBefore, addedBefore] = [this.#rows.length, this.#rowsAdded];
      this.loads.pageStarted();
      this.update();
      try {
        const fetched = this.#fetchPage(position, task);
        const page = await Promise.race([fetched, task.result.then(() => undefined)]);
        if (this.catchUp() || task.isOver) return;
        if (!page) throw missingPage();

        const added = this.#rowsAdded - addedBefore;
        const growth = added + Math.max(this.#pendingGrowth, 0);
        if (growth) wantedRows = Math.max(wantedRows, rowsBefore + growth + page.items.length);
        // A reload that began meanwhile may move the cursor, so the page is fetched again after it.
        if (this.#position() !== position || this.pendingResult) continue;
        if (added || this.#mayRepeatRow(page)) this.#drift = { ...this.#drift, isUnfit: true };
        if (this.#mustReloadFirst) continue;
        this.#append(page);
        if (this.#rows.length >= wantedRows) return;
      } finally {
        this.loads.pageEnded();
        this.update();
      }
    }
  }

  /** Gives `undefined` if the next page can be fetched now, else whether it is worth trying again. */
  #clearTheWay(): Promise<boolean> | undefined {
    const reload = this.pendingResult;
    if (reload) return reload.then(() => true);
    if (this.#position()?.next === undefined) return undefined;
    const changes = PendingChanges.of(this as AnyState<Item[]>);
    const willMove = !this.#hasStableCursors && this.#pendingGrowth !== 0;
    if (changes && (willMove || this.#mustReloadFirst))
      return changes.whenClosed().then(() => true);
    return this.#mustReloadFirst ? this.#reloadFirst() : undefined;
  }

  async #reloadFirst(): Promise<boolean> {
    this.repeat('quiet');
    const result = await this.pendingResult;
    if (result?.status === 'error') throw result.error;
    const mayGoOn = !this.#mustReloadFirst || !!this.pendingResult || !!this.shown.overlay;
    // A reload that ended with no answer has changed nothing, and nor would the next.
    if (!mayGoOn && result?.status === 'success') throw missingPage();
    return mayGoOn;
  }

  get #mustReloadFirst(): boolean {
    const { hasMoved, isUnfit } = this.#drift;
    // A page must not be added to rows that are still owed a reload, whatever its cursor.
    return isUnfit || this.loads.debt === 'deferred' || (hasMoved && !this.#hasStableCursors);
  }

  get #rows(): Item[] {
    return this.shown.confirmed ?? [];
  }

  /** How many rows the pending changes add. */
  get #pendingGrowth(): number {
    return (this.shown.read().value?.length ?? 0) - this.#rows.length;
  }

  /** Whether the page may have a row that an edit, or a pending change, has put in the list. */
  #mayRepeatRow({ items, next }: Pages<Item>): boolean {
    if (this.#pendingGrowth > 0 && (!this.#hasStableCursors || next === undefined)) return true;
    const rows = this.#drift.hasGrown ? this.#rows : [];
    return items.some((item) => rows.some((row) => isSameContent(row, item)));
  }

  #append({ items, cursors, next }: Pages<Item>): void {
    this.#position.set({ cursors, next });
    this.loads.pageAdded();
    this.shown.confirm([...this.#rows, ...items]);
    this.arrived('page');
  }

  #forgetPages(): void {
    this.loadMore.reset();
    untracked(() => this.#position.set(undefined));
  }
}

function isPages<Item>(answer: unknown): answer is Pages<Item> {
  return isPlain(answer) && !Array.isArray(answer);
}
