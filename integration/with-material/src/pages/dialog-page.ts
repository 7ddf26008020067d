import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { injectViewModel, provideViewModel } from 'ngx-view-model';
import { ShelfVm } from '../shelf-vm';
import { injectWrapper, wrapped, WRAPPERS } from '../wrapped';
import { LoansDialog } from './loans-dialog';

@Component({
  selector: 'app-dialog-page',
  imports: [MatButton, WRAPPERS],
  providers: [provideViewModel(ShelfVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: wrapped(
    'shelf',
    `<button matButton (click)="showLoans()">Loans of {{ shelf.name }}</button>
    <p>Reminded: {{ vm().reminded() }}</p>`,
  ),
})
export class DialogPage {
  protected readonly wrapper = injectWrapper();
  protected readonly vm = injectViewModel(ShelfVm);
  private readonly dialog = inject(MatDialog);
  private readonly injector = inject(Injector);

  protected showLoans(): void {
    this.vm().loadLoans();
    // The end of an opening animation would be an event that could come after the data.
    this.dialog.open(LoansDialog, { injector: this.injector, enterAnimationDuration: 0 });
  }
}
