import { Location } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { createViewModel } from 'ngx-view-model/testing';
import { BooksPage } from './books-page';
import { FilterVm } from './filter-vm';
import { answer, click, find, open, request, takeLogged, type, url, wait } from './harness';

const routes = [{ path: 'books', component: BooksPage }];

it('reads the URL, and drops a parameter that has its initial value', async () => {
  await open(routes, '/books?q=tea&page=x&other=1');
  await answer('GET /api/books?q=tea&page=1', ['Tea']);
  expect(find<HTMLInputElement>('input').value).toBe('tea');

  await type(find('input'), '');
  await wait(250);
  expect(url()).toBe('/books?page=x&other=1');
  request('GET /api/books?q=&page=1');
});

it('adds a history entry for a page, and none for a letter', async () => {
  await open(routes, '/books');
  await answer('GET /api/books?q=&page=1', []);
  await click('Next page');
  await wait(250);
  await answer('GET /api/books?q=&page=2', []);
  await type(find('input'), 'tea');
  await wait(250);
  await answer('GET /api/books?q=tea&page=2', []);
  expect(url()).toBe('/books?page=2&q=tea');

  TestBed.inject(Location).back();
  await wait(10);
  await wait(250);
  expect(url()).toBe('/books');
  request('GET /api/books?q=&page=1');
});

it('parses a union and a date, and reports a date that a reload would change', async () => {
  await open([], '/away?sort=colour&since=2024-05-01');
  const vm = createViewModel(FilterVm);
  expect([vm.sort(), vm.since()]).toEqual(['name', new Date('2024-05-01')]);

  vm.since.set(new Date('2024-06-01'));
  await wait(250);
  expect(url()).toContain('since=2024-06-01');
  expect(takeLogged()).toEqual([]);

  vm.since.set(new Date('2024-06-02T12:00Z'));
  await wait(250);
  expect(String(takeLogged())).toContain('NVM0708');
});
