// The same screen on NgRx SignalStore.
import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, input, type Provider } from '@angular/core';
import { patchState, signalStore, withMethods, withState } from '@ngrx/signals';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { catchError, EMPTY, exhaustMap, finalize, switchMap, tap } from 'rxjs';

const ItemStore = signalStore(
  withState({ status: 'loading', name: '', isSaving: false }),
  withMethods((store, http = inject(HttpClient)) => ({
    load: rxMethod<string>(
      switchMap((id) => {
        patchState(store, { status: 'loading' });
        return http.get<{ name: string }>(`/api/items/${id}`).pipe(
          tap(({ name }) => patchState(store, { status: 'success', name })),
          catchError(() => (patchState(store, { status: 'error' }), EMPTY)),
        );
      }),
    ),
    save: rxMethod<string>(
      exhaustMap((id) => {
        patchState(store, { isSaving: true });
        return http.put(`/api/items/${id}`, { name: store.name() }).pipe(
          catchError(() => EMPTY),
          finalize(() => patchState(store, { isSaving: false })),
        );
      }),
    ),
  })),
);

@Component({
  selector: 'app-item',
  providers: [ItemStore],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @switch (store.status()) {
      @case ('loading') {
        <p role="status">Loading…</p>
      }
      @case ('error') {
        <p role="alert">Something went wrong. <button (click)="store.load(id())">Retry</button></p>
      }
      @default {
        <h1>{{ store.name() }}</h1>
      }
    }
    <button [disabled]="store.isSaving()" (click)="store.save(id())">Save</button>
  `,
})
export class ItemPage {
  readonly id = input.required<string>();
  protected readonly store = inject(ItemStore);

  constructor() {
    this.store.load(this.id);
  }
}

export const providers: Provider[] = [];
