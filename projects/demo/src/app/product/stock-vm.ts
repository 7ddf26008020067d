import { inject, Injectable } from '@angular/core';
import {
  AsyncViewModel,
  injectKey,
  type OnInit,
  type OnPause,
  type OnResume,
  Sharing,
} from 'ngx-view-model';
import { repeat } from 'rxjs';
import { ShopApi } from '../shop-api';

const POLL_MS = 2000;

/** Polls a product's stock while somebody can see it. */
@Injectable()
export class StockVm
  extends AsyncViewModel<number, void, 'paused'>
  implements OnInit, OnPause, OnResume
{
  static readonly sharing = Sharing.keyed<string>();
  private readonly api = inject(ShopApi);
  private readonly id = injectKey<string>();

  onInit(): void {
    void this.load(() => this.api.stock(this.id).pipe(repeat({ delay: POLL_MS })));
  }

  onPause(): void {
    // Any setter cancels the load.
    this.setStatus('paused');
  }

  onResume(): void {
    void this.reload();
  }
}
