import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { pagedQuery } from 'ngx-view-model';
import { createViewModel, waitForStatus } from 'ngx-view-model/testing';
import { request } from './harness';

@Injectable()
class ListVm {
  private readonly http = inject(HttpClient);
  readonly list = pagedQuery({
    first: 1,
    loader: (page) => this.http.get<string[]>(`/api/pages/${page}`),
    items: (names) => names,
    next: (_, page) => page + 1,
  });
}

it("has a paged query's pages a moment after each flush", async () => {
  const vm = createViewModel(ListVm);
  request('GET /api/pages/1').flush(['Desk']);
  expect(vm.list.status()).toBe('loading');
  await waitForStatus(vm.list, 'success');

  const more = vm.list.loadMore();
  request('GET /api/pages/2').flush(['Lamp']);
  expect(vm.list.value()).toEqual(['Desk']);
  await more;
  expect(vm.list.value()).toEqual(['Desk', 'Lamp']);
});
