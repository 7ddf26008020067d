import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { command } from 'ngx-view-model';
import { concatMap, type Observable } from 'rxjs';
import { Journal } from './journal';
import type { ShelfDraft } from './shelf';
import { ShelfVm } from './shelf-vm';

@Injectable()
export class EditorVm extends ShelfVm {
  private readonly router = inject(Router);
  private readonly journal = inject(Journal);

  readonly save = command((draft: ShelfDraft) => this.putAndLeave(draft), {
    whenDisposed: 'finish',
  });
  readonly saveWithDefaults = command((draft: ShelfDraft) => this.putAndLeave(draft));

  onDispose(): void {
    this.journal.note('disposed');
  }

  private putAndLeave(draft: ShelfDraft): Observable<string> {
    return this.http.put<ShelfDraft>('/api/shelf', draft).pipe(
      concatMap(async (saved) => {
        // A user who has left already stays where they went.
        if (!this.disposed) await this.router.navigateByUrl('/saved');
        return saved.name;
      }),
    );
  }
}
