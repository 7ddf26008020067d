import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { draftOf, provideViewModel, ViewModelRegistry } from 'ngx-view-model';
import { answer, click, fail, go, open, render, request, texts, type, url, wait } from './harness';
import { NameField } from './name-field';
import { ProfileFields } from './profile-fields';
import { ProfileVm } from './profile-vm';
import { routes } from './routes';

const providers = [provideViewModel(ProfileVm, { key: 7 })];

@Component({ imports: [NameField], providers, template: '<app-name-field />' })
class WithNgModel {}

@Component({ imports: [ProfileFields], providers, template: '<app-profile-fields />' })
class WithReactiveForms {}

const fields = () => [...document.querySelectorAll('input')];
const values = () => fields().map(({ value }) => value);

async function typeName(): Promise<void> {
  await answer('GET /api/profiles/7', { name: 'Ada', town: 'London' });
  await type(fields()[0], 'grace');
}

async function reload(): Promise<void> {
  void TestBed.inject(ViewModelRegistry).invalidate(ProfileVm);
  await wait();
  await answer('GET /api/profiles/7', { name: 'Augusta', town: 'Paris' });
  await wait();
}

describe('the profile page', () => {
  beforeEach(async () => {
    await open(routes, '/profiles/7');
    await typeName();
  });

  it('keeps the typed name through a reload, until it is discarded', async () => {
    await reload();
    expect(values()).toEqual(['grace', 'Paris']);
    await click('Discard changes');
    expect(values()).toEqual(['Augusta', 'Paris']);
  });

  it("takes the server's spelling of what was saved, and keeps what was typed since", async () => {
    await click('Save');
    await type(fields()[1], 'York');
    const put = request('PUT /api/profiles/7');
    expect(put.request.body).toEqual({ name: 'grace', town: 'London' });
    await answer(put, { name: 'Grace', town: 'London' });
    expect(values()).toEqual(['Grace', 'York']);
    expect(texts('button')).toContain('Discard changes');
  });

  it('keeps the old name if it is typed again during the save', async () => {
    await click('Save');
    await type(fields()[0], 'Ada');
    await answer('PUT /api/profiles/7', { name: 'Grace', town: 'London' });
    expect(values()).toEqual(['Ada', 'London']);
  });

  it('keeps what was typed if the save fails', async () => {
    await click('Save');
    await fail('PUT /api/profiles/7');
    expect(values()).toEqual(['grace', 'London']);
    expect(texts('[role=alert]')).toEqual(['The profile was not saved.']);
  });

  it('asks before unsaved changes are left, and not once they are saved', async () => {
    const confirm = jest.spyOn(window, 'confirm').mockReturnValue(false);
    await go('/away');
    expect(url()).toBe('/profiles/7');

    await click('Save');
    await answer('PUT /api/profiles/7', { name: 'Grace', town: 'London' });
    await go('/away');
    expect(url()).toBe('/away');
    expect(confirm).toHaveBeenCalledTimes(1);
  });

  it('also asks during a save', async () => {
    jest.spyOn(window, 'confirm').mockReturnValue(false);
    await click('Save');
    await go('/away');
    expect(url()).toBe('/profiles/7');
    await answer('PUT /api/profiles/7', { name: 'Grace', town: 'London' });
  });
});

it.each([
  ['ngModel', WithNgModel, ['grace']],
  ['reactive forms', WithReactiveForms, ['grace', 'Paris']],
])('keeps the typed name through a reload with %s', async (_, host, expected) => {
  await render(host);
  await typeName();
  expect(values()[0]).toBe('grace');
  await reload();
  expect(values()).toEqual(expected);
});

it('keeps the whole of an edited array, until that change is discarded', () => {
  const source = signal({ town: 'London', tags: ['a'] });
  const draft = TestBed.runInInjectionContext(() => draftOf(source));
  draft.update((it) => ({ ...it, tags: ['A'] }));

  source.set({ town: 'Paris', tags: ['a', 'b'] });
  expect(draft()).toEqual({ town: 'Paris', tags: ['A'] });
  draft.discard();
  expect(draft().tags).toEqual(['a', 'b']);
});
