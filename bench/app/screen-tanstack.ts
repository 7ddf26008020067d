// The same screen on TanStack's Angular adapter.
import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import {
  injectMutation,
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental';
import { lastValueFrom } from 'rxjs';

@Component({
  selector: 'app-item',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (item.data(); as item) {
      <h1>{{ item.name }}</h1>
    } @else if (item.isError()) {
      <p role="alert">Something went wrong. <button (click)="item.refetch()">Retry</button></p>
    } @else {
      <p role="status">Loading…</p>
    }
    <button [disabled]="save.isPending()" (click)="save.mutate()">Save</button>
  `,
})
export class ItemPage {
  readonly id = input.required<string>();
  private readonly http = inject(HttpClient);
  protected readonly item = injectQuery(() => ({
    queryKey: ['item', this.id()],
    queryFn: (): Promise<{ name: string }> =>
      lastValueFrom(this.http.get<{ name: string }>(`/api/items/${this.id()}`)),
  }));
  protected readonly save = injectMutation(() => ({
    mutationFn: (): Promise<unknown> =>
      lastValueFrom(this.http.put(`/api/items/${this.id()}`, this.item.data())),
  }));
}

export const providers = provideTanStackQuery(new QueryClient());
