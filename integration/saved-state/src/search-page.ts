import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Title } from '@angular/platform-browser';
import { Router, RouterLink } from '@angular/router';
import { historySignal, urlSignal } from 'ngx-view-model/router';

/** A tall page that does what real pages do around their saved values. */
@Component({
  selector: 'app-search',
  imports: [FormsModule, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; height: 4000px } header { position: fixed; top: 40px }',
  template: `<header>
    <input aria-label="Search" [(ngModel)]="search" />
    <input aria-label="Note" [(ngModel)]="note" />
    <button (click)="page.set(page() + 1)">Next</button>
    <button (click)="clicks = clicks + 1">Count</button>
    <span id="first-note">{{ firstNote }}</span>
    <button (click)="rename()">Rename</button>
    <button (click)="mask()">Mask</button>
    <button (click)="dropCode()">Drop the code</button>
    <a routerLink="." [queryParams]="{ sort: 'name' }" queryParamsHandling="merge">Sort</a>
    <a routerLink="/list" queryParamsHandling="preserve">As a list</a>
    <output id="clicks">{{ clicks }}</output>
    <output id="input">{{ q() }}</output>
  </header>`,
})
export class SearchPage {
  readonly #location = inject(Location);
  readonly #router = inject(Router);
  readonly #title = inject(Title);
  /** Only `withComponentInputBinding` sets this. */
  readonly q = input<string>();
  protected readonly search = urlSignal('q', '');
  protected readonly page = urlSignal('page', 1, { history: 'push' });
  protected readonly note = historySignal('note', '');
  protected readonly firstNote = this.note();
  protected clicks = 0;

  protected rename(): void {
    this.#title.setTitle('From the page');
  }

  protected mask(): void {
    void this.#router.navigateByUrl('/search?masked=1', { browserUrl: '/pretty' });
  }

  protected dropCode(): void {
    this.#location.replaceState('/search', 'other=1', this.#location.getState());
  }
}
