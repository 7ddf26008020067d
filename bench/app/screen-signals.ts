// The same screen on NgRx SignalStore.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { patchState, signalStore, withMethods, withState } from '@ngrx/signals';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { catchError, EMPTY, exhaustMap, finalize, switchMap, tap } from 'rxjs';

const ItemStore = signalStore(
  withState({ status: 'loading', name: '', isSaving: false }),
  withMethods((store, http = inject(HttpClient)) => ({
    load: rxMethod<number>(
      switchMap((id) => {
        patchState(store, { status: 'loading' });
        return http.get<{ name: string }>(`/api/items/${id}`).pipe(
          tap(({ name }) => patchState(store, { status: 'success', name })),
          catchError(() => (patchState(store, { status: 'error' }), EMPTY)),
        );
      }),
    ),
    save: rxMethod<number>(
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
  selector: 'app-root',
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
    <button (click)="id.set(id() + 1)">Next</button>
  `,
})
export class App {
  protected readonly id = signal(1);
  protected readonly store = inject(ItemStore);

  constructor() {
    this.store.load(this.id);
  }
}

void bootstrapApplication(App, { providers: [provideHttpClient()] });
