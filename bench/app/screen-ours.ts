// One real screen: an item by the route's id, with loading, an error that can be retried, and a save.
import { HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  type Provider,
} from '@angular/core';
import {
  command,
  injectKey,
  injectViewModel,
  provideViewModel,
  query,
  VmState,
} from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';

@Injectable()
export class ItemVm {
  private readonly http = inject(HttpClient);
  private readonly url = `/api/items/${injectKey<string>()}`;
  readonly item = query({ loader: () => this.http.get<{ name: string }>(this.url) });
  readonly save = command(() => this.http.put(this.url, this.item.value()));
}

@Component({
  selector: 'app-item',
  imports: [VmState],
  providers: [provideViewModel(ItemVm, { key: routeParam('id') })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1 *vmState="vm().item; let item">{{ item.name }}</h1>
    <button [disabled]="vm().save.isRunning()" (click)="vm().save()">Save</button>
  `,
})
export class ItemPage {
  protected readonly vm = injectViewModel(ItemVm);
}

export const providers: Provider[] = [];
