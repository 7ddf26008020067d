import { Component } from '@angular/core';
import { injectViewModel } from 'ngx-view-model';
import { BookVm } from './book-vm';

@Component({
  selector: 'app-book-author',
  template: `<p>by {{ vm().book.value()?.author }}</p>`,
})
export class BookAuthor {
  protected readonly vm = injectViewModel(BookVm);
}
