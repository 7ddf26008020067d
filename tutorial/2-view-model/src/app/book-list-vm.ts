import { computed, Injectable, signal } from '@angular/core';

const TITLES = ['Emma', 'Frankenstein', 'Middlemarch'];

@Injectable()
export class BookListVm {
  readonly search = signal('');
  readonly titles = computed(() =>
    TITLES.filter((title) => title.toLowerCase().includes(this.search().toLowerCase())),
  );
}
