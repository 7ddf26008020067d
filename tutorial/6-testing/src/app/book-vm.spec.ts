import { TestBed } from '@angular/core/testing';
import { createViewModel, waitForStatus } from 'ngx-view-model/testing';
import { BookApi } from './book-api';
import { BookListVm } from './book-list-vm';
import { BookVm } from './book-vm';

function fakeApi() {
  let book = { id: 7, title: 'Emma', author: 'Jane Austen' };
  const api = {
    list: async () => [book],
    get: async () => book,
    rename: vi.fn(async (_id: number, title: string) => {
      book = { ...book, title };
    }),
  };
  TestBed.overrideProvider(BookApi, { useValue: api });
  return api;
}

it('saves the title, and refreshes the book and the list', async () => {
  const api = fakeApi();
  const list = createViewModel(BookListVm);
  const vm = createViewModel(BookVm, { key: 7 });
  await waitForStatus(list.books, 'success');
  await waitForStatus(vm.book, 'success');

  vm.draft.set('Persuasion');
  await vm.save();

  expect(api.rename).toHaveBeenCalledWith(7, 'Persuasion');
  expect(vm.book.value()?.title).toBe('Persuasion');
  await expect.poll(() => list.books.value()?.[0].title).toBe('Persuasion');
});

it('keeps the draft when the save fails', async () => {
  fakeApi().rename.mockRejectedValue(new Error('The server is down.'));
  const vm = createViewModel(BookVm, { key: 7 });
  await waitForStatus(vm.book, 'success');

  vm.draft.set('Persuasion');
  await vm.save();

  expect(vm.save.status()).toBe('error');
  expect(vm.draft()).toBe('Persuasion');
});
