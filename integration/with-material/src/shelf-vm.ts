import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { asyncState, ViewModel } from 'ngx-view-model';
import type { Shelf } from './shelf';

@Injectable()
export class ShelfVm extends ViewModel {
  protected readonly http = inject(HttpClient);
  readonly shelf = asyncState<Shelf>();
  readonly loans = asyncState<string[]>();
  readonly reminded = signal('nobody');

  onInit(): void {
    void this.shelf.load(() => this.http.get<Shelf>('/api/shelf'));
  }

  loadLoans(): void {
    void this.loans.load(() => this.http.get<string[]>('/api/loans'));
  }
}
