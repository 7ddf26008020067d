import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { historySignal } from 'ngx-view-model/router';
import { clearStoredSignals, storedSignal } from 'ngx-view-model/storage';
import { Badge } from './badge';

/** Shows a stored and a history value as text, and lets each decide an `@if` and a `@for`. */
@Component({
  selector: 'app-saved',
  imports: [Badge, FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:pagehide)': 'noteLeaving()' },
  template: `<input aria-label="Draft" [(ngModel)]="draft" />
    <input aria-label="Note" [(ngModel)]="note" />
    <button (click)="signOut()">Sign out</button>
    <button (click)="saveAndClose()">Save and close</button>
    @for (part of parts; track part.name) {
      <section [id]="part.name">
        <output>{{ part.value() }}</output>
        @if (part.value()) {
          <b>written</b>
        } @else {
          <i>empty</i>
        }
        @for (word of part.value().split(' '); track $index) {
          <app-badge>{{ word }}</app-badge>
        }
        @for (hint of part.value() ? [] : ['Type here']; track hint) {
          <p>{{ hint }}</p>
        }
      </section>
    }`,
})
export class SavedValues {
  readonly #injector = inject(Injector);
  readonly #lastWords = storedSignal('last-words', '');
  protected readonly draft = storedSignal('draft', '');
  protected readonly note = historySignal('note', '');
  protected readonly parts = [
    { name: 'draft', value: this.draft },
    { name: 'note', value: this.note },
  ];

  protected signOut(): void {
    clearStoredSignals({ except: ['theme'], injector: this.#injector });
  }

  protected saveAndClose(): void {
    this.draft.set('closing');
    window.close();
  }

  protected noteLeaving(): void {
    if (this.draft() === 'closing') this.#lastWords.set('gone');
  }
}
