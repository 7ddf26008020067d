import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel } from 'ngx-view-model';
import { historySignal, urlSignal } from 'ngx-view-model/router';

class ListVm {
  readonly search = urlSignal('q', '');
  readonly page = urlSignal('page', 1, { history: 'push' });
  readonly isOpen = urlSignal('open', false);
  readonly tags = urlSignal<string[]>('tag', []);
  readonly count = historySignal('count', 2);
  readonly rows = computed(() => Array.from({ length: this.count() }, (_, index) => index));
  readonly summary = computed(() =>
    JSON.stringify([this.search(), this.page(), this.isOpen(), this.tags()]),
  );
}

/** A page whose height a `historySignal` decides. */
@Component({
  selector: 'app-list',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'header { position: fixed; top: 40px; right: 0 } li { height: 100px }',
  template: `<header>
      <input aria-label="Search" [(ngModel)]="vm().search" />
      <button (click)="vm().page.set(vm().page() + 1)">Next</button>
      <button (click)="vm().count.set(vm().count() + 30)">More</button>
      <output id="summary">{{ vm().summary() }}</output>
    </header>
    <ol>
      @for (row of vm().rows(); track row) {
        <li [id]="'row-' + row">{{ row }}</li>
      }
    </ol>`,
})
export class ListPage {
  protected readonly vm = injectViewModel(ListVm);
}
