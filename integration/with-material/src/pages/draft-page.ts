import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormBuilder, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { ActivatedRoute } from '@angular/router';
import { command, draftOf, query, updateState, VmState } from 'ngx-view-model';
import { firstValueFrom } from 'rxjs';
import type { Shelf } from '../shelf';

/** One draft behind each of Angular's three kinds of form. The route chooses which is shown. */
@Component({
  selector: 'app-draft-page',
  imports: [FormField, FormsModule, ReactiveFormsModule, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div *vmState="shelf">
      @switch (kind) {
        @case ('signal') {
          <label>Name <input [formField]="fields.name" /></label>
          <label>Favourite <input [formField]="fields.favourite" /></label>
          @for (book of fields.books; track book) {
            <label>Title <input [formField]="book.title" /></label>
          }
        }
        @case ('ngModel') {
          <label
            >Name <input [ngModel]="draft().name" (ngModelChange)="change({ name: $event })"
          /></label>
          <label
            >Favourite
            <input [ngModel]="draft().favourite" (ngModelChange)="change({ favourite: $event })"
          /></label>
        }
        @case ('reactive') {
          <label>Name <input [formControl]="group.controls.name" /></label>
          <label>Favourite <input [formControl]="group.controls.favourite" /></label>
        }
      }
    </div>
    <button (click)="shelf.reload()">Reload</button>
    <button (click)="save()">Save</button>
    <output>{{ draft.isDirty() ? 'dirty' : 'clean' }}, {{ save.status() }}</output>
  `,
})
export class DraftPage {
  private readonly http = inject(HttpClient);
  protected readonly kind = inject(ActivatedRoute).snapshot.paramMap.get('kind');
  protected readonly shelf = query({ loader: () => this.http.get<Shelf>('/api/shelf') });
  protected readonly draft = draftOf<Shelf>(
    () => this.shelf.value() ?? { name: '', favourite: '', books: [] },
  );
  protected readonly fields = form(this.draft);
  protected readonly group = inject(FormBuilder).nonNullable.group({ name: '', favourite: '' });

  protected readonly save = command(async () => {
    const sent = this.draft();
    const saved = await firstValueFrom(this.http.put<Shelf>('/api/shelf', sent));
    updateState(this.shelf, () => saved);
    this.draft.markSaved(sent);
  });

  constructor() {
    effect(() => this.group.patchValue(this.draft(), { emitEvent: false }));
    this.group.valueChanges.pipe(takeUntilDestroyed()).subscribe((fields) => this.change(fields));
  }

  protected change(fields: Partial<Shelf>): void {
    this.draft.update((shelf) => ({ ...shelf, ...fields }));
  }
}
