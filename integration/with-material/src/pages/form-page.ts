import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { injectViewModel, provideViewModel, type Result } from 'ngx-view-model';
import { EditorVm } from '../editor-vm';
import { Journal } from '../journal';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

/** The buttons stay enabled during a save, so that only the command stops a second one. */
@Component({
  selector: 'app-form-page',
  imports: [FormsModule, MatButton, MatInputModule, MatSelectModule, WRAPPERS],
  providers: [provideViewModel(EditorVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped(
    'shelf',
    `<form #form="ngForm" (ngSubmit)="note(vm().save(form.value))">
      <mat-form-field>
        <mat-label>Name</mat-label>
        <input matInput name="name" [ngModel]="shelf.name" />
      </mat-form-field>
      <mat-form-field>
        <mat-label>Favourite</mat-label>
        <mat-select name="favourite" [ngModel]="shelf.favourite">
          @for (book of shelf.books; track book.title) {
            <mat-option [value]="book.title">{{ book.title }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      <button matButton="filled">Save</button>
      <button matButton type="button" (click)="note(vm().saveWithDefaults(form.value))">
        Save with defaults
      </button>
    </form>`,
  ),
})
export class FormPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(EditorVm);
  private readonly journal = inject(Journal);

  protected async note(call: Promise<Result<string>>): Promise<void> {
    const result = await call;
    this.journal.note(result.status === 'success' ? `success: ${result.value}` : result.status);
  }
}
