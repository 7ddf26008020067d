import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel } from 'ngx-view-model';
import { BookVm } from './book-vm';

@Component({
  selector: 'app-book-form',
  imports: [FormsModule],
  template: `
    @let save = vm().save;
    <form (ngSubmit)="save()">
      <label>
        Title <input name="title" [(ngModel)]="vm().draft" [readOnly]="save.isRunning()" />
      </label>
      <button [disabled]="!vm().canSave()">{{ save.isRunning() ? 'Saving…' : 'Save' }}</button>
      @if (save.status() === 'error') {
        <p role="alert">The title was not saved. Try again.</p>
      }
    </form>
  `,
})
export class BookForm {
  protected readonly vm = injectViewModel(BookVm);
}
