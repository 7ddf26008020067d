import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { draftOf } from 'ngx-view-model';
import { provideMemoryStorage } from 'ngx-view-model/testing';
import { answer, click, expectNoRequest, open, render, url } from './harness';
import { SignOutButton } from './sign-out-button';

@Component({ template: '' })
class Form {
  readonly draft = draftOf(signal('Ada'));
}

it('signs out with unsaved changes only if the visitor confirms', async () => {
  TestBed.configureTestingModule({ providers: [provideMemoryStorage()] });
  await open([{ path: 'sign-in', children: [] }], '/away');
  await render(SignOutButton);
  (await render(Form)).componentInstance.draft.set('Grace');

  const confirm = jest.spyOn(window, 'confirm').mockReturnValue(false);
  await click('Sign out');
  expectNoRequest();

  confirm.mockReturnValue(true);
  await click('Sign out');
  await answer('DELETE /api/session');
  expect(url()).toBe('/sign-in');
});
