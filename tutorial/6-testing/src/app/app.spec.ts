import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { asyncState } from 'ngx-view-model';
import { provideViewModelOverride } from 'ngx-view-model/testing';
import { routes } from './app.routes';
import { Book } from './book-api';
import { BookListVm } from './book-list-vm';

it('shows each state of the list', async () => {
  const books = asyncState<Book[]>();
  const fake = () => ({ search: signal(''), books });
  TestBed.configureTestingModule({
    providers: [provideRouter(routes), provideViewModelOverride(BookListVm, fake)],
  });
  const { fixture } = await RouterTestingHarness.create('/');

  await books.load(async () => [{ id: 7, title: 'Persuasion', author: 'Jane Austen' }]);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toContain('Persuasion');

  await books.load(async () => []);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toContain('No book matches.');

  await books.load(() => Promise.reject(new Error('The server is down.')));
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toContain('The books did not load.');
});
