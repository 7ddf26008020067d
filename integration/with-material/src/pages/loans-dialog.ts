import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialogModule } from '@angular/material/dialog';
import { MatTabsModule } from '@angular/material/tabs';
import { injectViewModel } from 'ngx-view-model';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';

const TABS = `
  @for (borrower of loans; track borrower) {
    <mat-tab [label]="borrower">
      <button matButton (click)="vm().reminded.set(borrower)">Remind {{ borrower }}</button>
    </mat-tab>
  }`;

const DIALOG = `
  <h2 mat-dialog-title>Loans</h2>
  <mat-dialog-content>
    <mat-tab-group>${wrapped('loans', TABS)}</mat-tab-group>
  </mat-dialog-content>
  <mat-dialog-actions><button matButton mat-dialog-close>Close</button></mat-dialog-actions>`;

/** Provides and loads nothing: all that it shows comes from the page's view model. */
@Component({
  selector: 'app-loans-dialog',
  imports: [MatButton, MatDialogModule, MatTabsModule, WRAPPERS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: DIALOG,
})
export class LoansDialog {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
}
