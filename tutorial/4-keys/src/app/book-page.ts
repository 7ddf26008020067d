import { Component } from '@angular/core';
import { injectViewModel, provideViewModel, VmState } from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';
import { BookAuthor } from './book-author';
import { BookVm } from './book-vm';

@Component({
  selector: 'app-book-page',
  imports: [BookAuthor, VmState],
  providers: [provideViewModel(BookVm, { key: routeParam('id', Number) })],
  template: `
    <article *vmState="vm().book; let book">
      <h2>{{ book.title }}</h2>
      <app-book-author />
    </article>
  `,
})
export class BookPage {
  protected readonly vm = injectViewModel(BookVm);
}
