import { answer, click, fail, find, go, open, texts, type, wait } from './harness';
import { ListPage } from './list-page';

beforeEach(async () => {
  await open([{ path: 'lists/:id', component: ListPage }], '/lists/7');
  await answer('GET /api/lists/7', { name: 'Shopping' });
  await click('Rename');
});

it("renames the page's list, and closes", async () => {
  expect(find<HTMLInputElement>('input').value).toBe('Shopping');
  await type(find('input'), 'Groceries');
  await click('Save');
  await answer('PATCH /api/lists/7');
  expect(texts('h1, [role=dialog]')).toEqual(['Groceries']);
});

it('goes on working after the page has closed', async () => {
  await go('/away');
  await wait(1000);
  await click('Save');
  await fail('PATCH /api/lists/7');
  expect(texts('[role=alert]')).toEqual(['The name was not saved.']);
});

it('follows the page to another list', async () => {
  await go('/lists/8');
  await answer('GET /api/lists/8', { name: 'Books' });
  expect(find<HTMLInputElement>('input').value).toBe('Books');
});
