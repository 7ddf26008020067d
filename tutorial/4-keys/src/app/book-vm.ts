import { inject, Injectable } from '@angular/core';
import { injectKey, query, Sharing } from 'ngx-view-model';
import { BookApi } from './book-api';

@Injectable()
export class BookVm {
  static readonly sharing = Sharing.keyed<number>({ keepAliveMs: 60_000 });
  private readonly api = inject(BookApi);
  private readonly id = injectKey<number>();
  readonly book = query({ loader: () => this.api.get(this.id) });
}
