import { inject, InjectionToken, type Signal } from '@angular/core';
import {
  type AsyncState,
  command,
  optimistic,
  type PagedQuery,
  pagedQuery,
  query,
  Sharing,
  updateState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { defaultIfEmpty, Observable, tap } from 'rxjs';
import { type Filter, matches, type Todo, type TodoPage, type TodoServer } from './todo-server';

export type ListKind = 'query' | 'offsets' | 'stable cursors';
export type Lifetime = 'private' | 'singleton' | 'kept';
/** An optimistic write with no queue, with its row's or with the list's; or a write, then `updateState`. */
export type Manner = 'optimistic' | 'row queue' | 'list queue' | 'update';

export interface ListSettings {
  readonly kind: ListKind;
  readonly server: TodoServer;
  readonly newestFirst: boolean;
  readonly filter: Signal<Filter>;
  readonly pollMs: (() => number | undefined) | undefined;
}

type Rows = Todo[] | null;

/** What the next view model is built with. All visits share three classes, since the registry lists every class. */
export const SETTINGS = new InjectionToken('settings', {
  factory: () => ({}) as { current: ListSettings },
});

let temporaryId = 0;

/** A to-do list, written as the manual teaches. Each `change` predicts its write. */
export class TodosVm {
  readonly settings = inject(SETTINGS).current;
  readonly server = this.settings.server;
  readonly registry = inject(ViewModelRegistry);
  readonly user = this.server.user;
  /** How many pages have been answered whose place depended on an offset. */
  offsetPages = 0;
  readonly paged =
    this.settings.kind === 'query' ? undefined : pagesOf(this.settings, () => this.offsetPages++);
  readonly todos = (this.paged as AsyncState<Rows> | undefined) ?? listOf(this.settings);

  readonly save = command((write: () => Promise<unknown> | Observable<unknown>) => write(), {
    concurrency: 'merge',
    whenDisposed: 'finish',
  });

  tick({ id }: Todo, done: boolean, manner: Manner) {
    return this.edit(id, manner, this.server.tick(this.user, id, done), (rows, shown) =>
      rows.map((it) => (it.id === id ? { ...it, done } : it)).filter((it) => matches(it, shown)),
    );
  }

  remove({ id }: Todo, manner: Manner) {
    return this.edit(id, manner, this.server.remove(this.user, id), (rows) =>
      rows.filter((it) => it.id !== id),
    );
  }

  add(text: string, manner: Manner) {
    const request = this.server.add(this.user, text);
    if (manner === 'update') return this.writeThen(request, (saved) => this.place(saved));
    const temporary = { id: --temporaryId, text, owner: this.user, done: false };
    // A row at the end of the list is not among the pages so far, unless they are all there.
    const { newestFirst } = this.settings;
    const isShown = newestFirst || !this.paged?.hasMore();
    const put = (rows: Rows, row: Todo) =>
      !isShown ? rows : newestFirst ? [row, ...(rows ?? [])] : [...(rows ?? []), row];
    return this.save(() =>
      optimistic(
        this.todos,
        (rows) => put(rows, temporary),
        () => this.watch(request),
        { commit: put, queue: queueOf(manner, temporary.id) },
      ),
    );
  }

  edit(
    id: number,
    manner: Manner,
    request: Observable<null>,
    change: (rows: Todo[], shown: Filter) => Todo[],
  ) {
    if (manner === 'update') {
      return this.writeThen(request, () =>
        updateState(this.todos, (rows) => change(rows ?? [], this.settings.filter())),
      );
    }
    const shown = this.settings.filter();
    return this.save(() =>
      optimistic(
        this.todos,
        (rows) => change(rows ?? [], shown),
        () => this.watch(request),
        { queue: queueOf(manner, id) },
      ),
    );
  }

  /**
   * The library does not see this request, so two cases are the application's to handle. The answer
   * may have no value. And a page that came meanwhile may have been cut at an offset that had moved.
   */
  writeThen<T>(request: Observable<T>, update: (answer: T) => void) {
    const { offsetPages } = this;
    return this.save(() =>
      request.pipe(
        defaultIfEmpty(undefined),
        tap((answer) =>
          answer === undefined || this.offsetPages > offsetPages
            ? this.invalidate()
            : update(answer),
        ),
      ),
    );
  }

  /** The change is on screen already, so the answer that confirms it must not move or tick a row. */
  watch<T>(request: Observable<T>) {
    const screen = () => (this.todos.value() ?? []).map((row) => [row.text, row.done]).join();
    return new Observable<T>((client) => {
      let before: string | undefined;
      return request.pipe(tap(() => (before = screen()))).subscribe({
        next: (answer) => client.next(answer),
        error: (error) => client.error(error),
        complete: () => {
          client.complete();
          if (before === undefined || before === screen()) return;
          this.server.complaints.push('The rows jumped when a write was confirmed.');
        },
      });
    });
  }

  /** Puts a saved row in its place, unless a load has brought it already. */
  place(saved: Todo) {
    const isLater = (row: Todo) => row.id > 0 && this.server.comesBefore(saved.id, row.id);
    // Behind the last row of an unfinished list, only the server knows which page has it.
    if (this.paged?.hasMore() && !this.todos.value()?.some(isLater)) return this.invalidate();
    updateState(this.todos, (rows) => {
      const others = (rows ?? []).filter((row) => row.id !== saved.id);
      return [...others.filter((row) => !isLater(row)), saved, ...others.filter(isLater)];
    });
  }

  invalidate() {
    void this.registry.invalidate(this.constructor as typeof TodosVm);
  }
}

export const LIFETIMES = {
  private: TodosVm,
  singleton: class extends TodosVm {
    static readonly sharing = Sharing.singleton();
  },
  kept: class extends TodosVm {
    static readonly sharing = Sharing.singleton({ keepAliveMs: 1000 });
  },
};

function listOf({ server, filter, pollMs }: ListSettings): AsyncState<Rows> {
  return query({ params: filter, pollMs, loader: (it) => server.list(it) });
}

function pagesOf(
  { server, kind, filter, pollMs }: ListSettings,
  onOffsetPage: () => void,
): PagedQuery<Todo> {
  return pagedQuery({
    first: 0,
    params: filter,
    pollMs,
    stableCursors: kind === 'stable cursors',
    loader: (cursor: number, it: Filter) =>
      kind === 'offsets'
        ? server.pageAt(cursor, it).pipe(tap(() => cursor && onOffsetPage()))
        : server.pageAfter(cursor, it),
    items: (page: TodoPage) => page.rows ?? [],
    next: (page) => page.next,
  });
}

function queueOf(manner: Manner, id: number): string | number | undefined {
  return manner === 'row queue' ? id : manner === 'list queue' ? 'list' : undefined;
}
