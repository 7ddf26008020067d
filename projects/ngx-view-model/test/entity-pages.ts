import { inject, InjectionToken } from '@angular/core';
import {
  type AsyncState,
  entityType,
  injectEntities,
  injectKey,
  pagedQuery,
  query,
  Sharing,
} from 'ngx-view-model';
import { type Observable, tap } from 'rxjs';
import type { Todo, TodoPage, TodoServer } from './todo-server';

export const TODO = entityType((todo: Todo) => todo.id);

/** The server that the next view model talks to. */
export const SERVER = new InjectionToken('server', {
  factory: () => ({}) as { current: TodoServer },
});

/** A page that shows rows. None of them knows of the others, or of any writer. */
export abstract class RowsVm {
  readonly server = inject(SERVER).current;
  /** Whether a load has failed or ended with no value, so that the visitor may have to retry. */
  hadTrouble = false;
  abstract readonly state: Pick<AsyncState<unknown>, 'reload' | 'status'>;
  abstract rows(): Todo[];
  /** What the page must show in the end. */
  abstract expected(truth: Todo[]): Todo[];

  protected watch<T>(request: Observable<T>): Observable<T> {
    let hasAnswered = false;
    const end = () => (this.hadTrouble ||= !hasAnswered);
    return request.pipe(tap({ next: () => (hasAnswered = true), error: end, complete: end }));
  }
}

/** All rows, from one request. */
export class ListVm extends RowsVm {
  static readonly sharing = Sharing.singleton({ keepAliveMs: 1000 });
  readonly state = query({
    loader: () => this.watch(this.server.list('all')),
    contains: (rows) => [TODO.in(rows)],
  });
  rows = () => this.state.value() ?? [];
  expected = (truth: Todo[]) => truth;
}

/** The same rows in pages, in a private view model. */
export class PagesVm extends RowsVm {
  readonly state = pagedQuery({
    first: 0,
    loader: (offset) => this.watch(this.server.pageAt(offset, 'all')),
    items: (page: TodoPage) => page.rows ?? [],
    next: (page) => page.next,
    contains: (rows) => [TODO.in(rows)],
  });
  rows = () => this.state.value() ?? [];
  expected = (truth: Todo[]) => (this.state.hasMore() ? truth.slice(0, this.rows().length) : truth);
}

export class DetailVm extends RowsVm {
  static readonly sharing = Sharing.keyed<number>({ keepAliveMs: 1000 });
  readonly id = injectKey<number>();
  readonly state = query({
    loader: () => this.watch(this.server.one(this.id)),
    contains: (row) => [TODO.in(row)],
    initial: injectEntities(TODO).find(this.id),
  });
  rows = () => [this.state.value()].filter((row) => row != null);
  expected = (truth: Todo[]) => truth.filter(({ id }) => id === this.id);
}
