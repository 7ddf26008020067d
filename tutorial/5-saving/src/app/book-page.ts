import { Component } from '@angular/core';
import { injectViewModel, provideViewModel, VmState } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { BookAuthor } from './book-author';
import { BookForm } from './book-form';
import { BookVm } from './book-vm';

@Component({
  selector: 'app-book-page',
  imports: [BookAuthor, BookForm, VmState],
  providers: [provideViewModel(BookVm, { key: routeParam('id', Number) })],
  template: `
    <article *vmState="vm().book; let book">
      <h2>{{ book.title }}</h2>
      <app-book-author />
      <app-book-form />
    </article>
  `,
})
export class BookPage {
  protected readonly vm = injectViewModel(BookVm);
}
