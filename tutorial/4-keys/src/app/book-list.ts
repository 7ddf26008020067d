import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink, RouterOutlet } from '@angular/router';
import { injectViewModel, provideViewModel, VmState } from 'ngx-view-model';
import { BookListVm } from './book-list-vm';

@Component({
  selector: 'app-book-list',
  imports: [FormsModule, RouterLink, RouterOutlet, VmState],
  providers: [provideViewModel(BookListVm)],
  template: `
    <section>
      <label>Search <input type="search" [(ngModel)]="vm().search" /></label>
      <ul
        *vmState="vm().books; let books; loading: waiting; empty: none; error: failed"
        [attr.aria-busy]="vm().books.isLoading()"
      >
        @for (book of books; track book.id) {
          <li>
            <a [routerLink]="['/books', book.id]">{{ book.title }}</a>
          </li>
        }
      </ul>
      <ng-template #waiting><p role="status">Loading books…</p></ng-template>
      <ng-template #none><p role="status">No book matches.</p></ng-template>
      <ng-template #failed let-retry="retry">
        <p role="alert">The books did not load. <button (click)="retry()">Try again</button></p>
      </ng-template>
    </section>
    <router-outlet />
  `,
})
export class BookList {
  protected readonly vm = injectViewModel(BookListVm);
}
