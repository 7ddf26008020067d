import { Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterOutlet } from '@angular/router';
import { BookApi } from './book-api';

@Component({
  selector: 'app-root',
  imports: [FormsModule, RouterOutlet],
  template: `
    <header>
      <h1>Books</h1>
      <label><input type="checkbox" [(ngModel)]="api.down" /> Server is down</label>
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly api = inject(BookApi);
}
