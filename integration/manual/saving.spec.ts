import {
  answer,
  click,
  fail,
  find,
  go,
  open,
  request,
  takeLogged,
  texts,
  type,
  url,
} from './harness';
import { NotePage } from './note-page';

beforeEach(async () => {
  await open(
    [
      { path: 'note', component: NotePage },
      { path: 'notes', children: [] },
    ],
    '/note',
  );
  await type(find('textarea'), 'Buy tea');
  await click('Save');
});

it('saves once on a double click, and then leaves', async () => {
  await click('Saving…');
  const put = request('PUT /api/note');
  expect(put.request.body).toEqual({ text: 'Buy tea' });
  await answer(put);
  expect(url()).toBe('/notes');
});

it('shows a failure until the visitor goes on typing', async () => {
  await fail('PUT /api/note');
  expect(texts('[role=alert]')).toEqual(['The note was not saved. Try again.']);
  await type(find('textarea'), 'Buy milk');
  expect(texts('[role=alert]')).toEqual([]);
});

it('finishes the save after the visitor has left, and does not pull them away', async () => {
  await go('/away');
  const put = request('PUT /api/note');
  expect(put.cancelled).toBe(false);
  await answer(put);
  expect(url()).toBe('/away');
});

it('reports a failure that no page is left to show', async () => {
  await go('/away');
  await fail('PUT /api/note');
  expect(takeLogged()).toEqual([[expect.objectContaining({ status: 500 })]]);
});
