import { inject, Injectable, signal } from '@angular/core';
import { query } from 'ngx-view-model';
import { BookApi } from './book-api';

@Injectable()
export class BookListVm {
  private readonly api = inject(BookApi);
  readonly search = signal('');
  readonly books = query({
    params: this.search,
    loader: (search) => this.api.list(search),
    debounceMs: 250,
  });
}
