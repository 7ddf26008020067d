import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { BookListVm } from './book-list-vm';

@Component({
  selector: 'app-book-list',
  imports: [FormsModule],
  providers: [provideViewModel(BookListVm)],
  template: `
    <section>
      <label>Search <input type="search" [(ngModel)]="vm().search" /></label>
      <ul>
        @for (title of vm().titles(); track title) {
          <li>{{ title }}</li>
        }
      </ul>
    </section>
  `,
})
export class BookList {
  protected readonly vm = injectViewModel(BookListVm);
}
