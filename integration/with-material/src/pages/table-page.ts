import { ChangeDetectionStrategy, Component, ViewChild } from '@angular/core';
import { MatSort, MatSortModule } from '@angular/material/sort';
import { MatTableDataSource, MatTableModule } from '@angular/material/table';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import type { Book } from '../shelf';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

/** The rows are sorted only if the page's view query finds the `MatSort`. */
@Component({
  selector: 'app-table-page',
  imports: [MatSortModule, MatTableModule, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped(
    'shelf',
    `<table mat-table [dataSource]="sourceOf(shelf.books)"
        matSort matSortActive="title" matSortDirection="asc">
      <ng-container matColumnDef="title">
        <th *matHeaderCellDef mat-header-cell mat-sort-header>Title</th>
        <td *matCellDef="let book" mat-cell>{{ book.title }}</td>
      </ng-container>
      <tr *matHeaderRowDef="['title']" mat-header-row></tr>
      <tr *matRowDef="let book; columns: ['title']" mat-row></tr>
    </table>`,
  ),
})
export class TablePage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
  private readonly source = new MatTableDataSource<Book>();

  @ViewChild(MatSort) set sort(sort: MatSort | undefined) {
    this.source.sort = sort;
  }

  /** Not an effect or a `computed` of the page, either of which could get the page checked. */
  protected sourceOf(books: Book[]): MatTableDataSource<Book> {
    if (this.source.data !== books) this.source.data = books;
    return this.source;
  }
}
