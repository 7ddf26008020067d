// The application that each screen is added to: it only sends a request.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="http.get('/api').subscribe()">Load</button>`,
})
export class App {
  protected readonly http = inject(HttpClient);
}

void bootstrapApplication(App, { providers: [provideHttpClient()] });
