import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule } from '@angular/material/select';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

const OPTIONS = `
  @for (book of shelf.books; track book.title) {
    <mat-option [value]="book.title">{{ book.title }} ({{ book.year }})</mat-option>
  }`;

const AROUND_OPTIONS = `
  <mat-form-field>
    <mat-label>Favourite</mat-label>
    <mat-select [formControl]="favourite">${wrapped('shelf', OPTIONS)}</mat-select>
  </mat-form-field>`;

/** The whole select arrives with the data. */
@Component({
  selector: 'app-select-page',
  imports: [MatSelectModule, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped(
    'shelf',
    `<mat-form-field>
      <mat-label>Favourite</mat-label>
      <mat-select [value]="shelf.favourite">${OPTIONS}</mat-select>
    </mat-form-field>`,
  ),
})
export class SelectPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}

/** The select and its value are there first, and its content query has to find the options. */
@Component({
  selector: 'app-options-page',
  imports: [MatSelectModule, ReactiveFormsModule, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: AROUND_OPTIONS,
})
export class OptionsPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
  protected readonly favourite = new FormControl('Ulysses');
}
