import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import { command, injectKey, query, Sharing, ViewModelRegistry } from 'ngx-view-model';
import { BookApi } from './book-api';
import { BookListVm } from './book-list-vm';

@Injectable()
export class BookVm {
  static readonly sharing = Sharing.keyed<number>({ keepAliveMs: 60_000 });
  private readonly api = inject(BookApi);
  private readonly registry = inject(ViewModelRegistry);
  private readonly id = injectKey<number>();
  readonly book = query({ loader: () => this.api.get(this.id) });

  /** What is in the field. It starts again from the title each time the book loads. */
  readonly draft = linkedSignal(() => this.book.value()?.title ?? '');
  readonly canSave = computed(() => this.draft().trim() !== '');

  readonly save = command(
    async (): Promise<void> => {
      await this.api.rename(this.id, this.draft().trim());
      void this.registry.invalidate(BookListVm);
      // If the page is still open, the command runs until it shows the new title.
      await this.registry.invalidate(BookVm, this.id);
    },
    { whenDisposed: 'finish' },
  );
}
