// The same screen on Angular's httpResource.
import { HttpClient, httpResource } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  type Provider,
  signal,
} from '@angular/core';
import { finalize } from 'rxjs';

@Component({
  selector: 'app-item',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (item.hasValue()) {
      <h1>{{ item.value().name }}</h1>
    } @else if (item.error()) {
      <p role="alert">Something went wrong. <button (click)="item.reload()">Retry</button></p>
    } @else {
      <p role="status">Loading…</p>
    }
    <button [disabled]="isSaving()" (click)="save()">Save</button>
  `,
})
export class ItemPage {
  readonly id = input.required<string>();
  private readonly http = inject(HttpClient);
  protected readonly item = httpResource<{ name: string }>(() => `/api/items/${this.id()}`);
  protected readonly isSaving = signal(false);

  protected save(): void {
    this.isSaving.set(true);
    this.http
      .put(`/api/items/${this.id()}`, this.item.value())
      .pipe(finalize(() => this.isSaving.set(false)))
      .subscribe();
  }
}

export const providers: Provider[] = [];
