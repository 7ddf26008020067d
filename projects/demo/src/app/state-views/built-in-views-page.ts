import { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { asyncState, VmState } from 'ngx-view-model';

/** Its route is outside `provideShopViews`, so the library's own views show. */
@Component({
  selector: 'app-built-in-views-page',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Built-in views</h1>
    <p class="muted">
      Without a slot or <code>stateViews</code>, <code>*vmState</code> shows these. The shop gives
      them its colours and nothing else.
    </p>
    <section class="card">
      <h2>Loading</h2>
      <ng-container *vmState="loading" />
    </section>
    <section class="card">
      <h2>Empty</h2>
      <ng-container *vmState="empty" />
    </section>
    <section class="card">
      <h2>Error</h2>
      <p *vmState="failing; let text" class="notice" role="status">{{ text }}</p>
    </section>
  `,
  styles: `
    :host {
      display: grid;
      gap: 16px;
      max-width: 640px;
      margin-inline: auto;
    }
    section {
      display: grid;
      gap: 12px;
      padding: 20px;
    }
  `,
})
export class BuiltInViewsPage {
  protected readonly loading = asyncState<string>();
  protected readonly empty = asyncState<string>();
  protected readonly failing = asyncState<string>();

  constructor() {
    this.loading.setLoading();
    this.empty.setEmpty();
    let attempts = 0;
    void this.failing.load(async () => {
      if (++attempts === 1) throw new HttpErrorResponse({ status: 503 });
      return 'The second attempt worked.';
    });
  }
}
