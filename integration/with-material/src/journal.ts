import { Injectable, signal } from '@angular/core';

/** What happened to a page, kept for the page that comes after it. */
@Injectable({ providedIn: 'root' })
export class Journal {
  readonly entries = signal<readonly string[]>([]);

  note(entry: string): void {
    this.entries.update((entries) => [...entries, entry]);
  }
}
