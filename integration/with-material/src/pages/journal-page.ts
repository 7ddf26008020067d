import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Journal } from '../journal';

@Component({
  selector: 'app-journal-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol>
      @for (entry of journal.entries(); track $index) {
        <li>{{ entry }}</li>
      }
    </ol>
  `,
})
export class JournalPage {
  protected readonly journal = inject(Journal);
}
