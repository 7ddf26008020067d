// The application that each screen is added to. It routes, sends a request, and uses signals, an
// input, an effect and control flow. Each configuration replaces screen-none.ts with its own screen.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  withComponentInputBinding,
} from '@angular/router';
import { ItemPage, providers } from './screen-none';

@Component({
  selector: 'app-links',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (id of ids(); track id) {
      <a [routerLink]="['/items', id]">Item {{ id }}</a>
    }
  `,
})
export class Links {
  readonly ids = input.required<number[]>();
}

@Component({
  selector: 'app-root',
  imports: [Links, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (count()) {
      <app-links [ids]="ids()" />
    } @else {
      <button (click)="load()">Load</button>
    }
    <router-outlet />
  `,
})
export class App {
  private readonly http = inject(HttpClient);
  protected readonly ids = signal<number[]>([]);
  protected readonly count = computed(() => this.ids().length);

  constructor() {
    effect(() => (document.title = `${this.count()} items`));
  }

  protected load(): void {
    this.http.get<number[]>('/api/items').subscribe((ids) => this.ids.set(ids));
  }
}

void bootstrapApplication(App, {
  providers: [
    provideHttpClient(),
    provideRouter([{ path: 'items/:id', component: ItemPage }], withComponentInputBinding()),
    providers,
  ],
});
