// One real screen: an item by its id, with loading, an error that can be retried, and a save.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, Injectable, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { asyncState, command, injectKey, injectViewModel, VmState } from 'ngx-view-model';

@Injectable()
export class ItemVm {
  private readonly http = inject(HttpClient);
  private readonly url = `/api/items/${injectKey<number>()}`;
  readonly item = asyncState<{ name: string }>();
  readonly save = command(() => this.http.put(this.url, this.item.value()));

  onInit(): void {
    void this.item.load(() => this.http.get<{ name: string }>(this.url));
  }
}

@Component({
  selector: 'app-root',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1 *vmState="vm().item; let item">{{ item.name }}</h1>
    <button [disabled]="vm().save.isRunning()" (click)="vm().save()">Save</button>
    <button (click)="id.set(id() + 1)">Next</button>
  `,
})
export class App {
  protected readonly id = signal(1);
  protected readonly vm = injectViewModel(ItemVm, { key: this.id });
}

void bootstrapApplication(App, { providers: [provideHttpClient()] });
