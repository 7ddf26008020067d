import { updateState } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { answer, click, expectNoRequest, fail, find, render, texts, type, wait } from './harness';
import { InboxVm } from './inbox-vm';
import { SearchPage } from './search-page';
import { SearchVm } from './search-vm';

const search = (offset: number, text = '') => `GET /api/search?text=${text}&offset=${offset}`;
const page = (names: string, total = 6) => ({ names: [...names], total });

describe('the search page', () => {
  beforeEach(async () => {
    await render(SearchPage);
    await answer(search(0), page('ab', 3));
  });

  it('adds one page for two presses, and has no button at the end', async () => {
    await click('More');
    await click('Loading…');
    await answer(search(2), page('c', 3));
    expect(texts('li')).toEqual(['a', 'b', 'c']);
    expect(texts('button')).toEqual([]);
  });

  it('keeps the list if a page fails', async () => {
    await click('More');
    await fail(search(2));
    expect(texts('li')).toEqual(['a', 'b']);
    expect(texts('[role=alert]')).toEqual(['The next page did not load.']);
  });

  it('starts another search from the first page, and keeps the old list meanwhile', async () => {
    await type(find('input'), 'x');
    expect(texts('li')).toEqual(['a', 'b']);
    expect(texts('button')).toEqual([]);
    expectNoRequest();
    await wait(250);
    await answer(search(0, 'x'), page('x', 1));
    expect(texts('li')).toEqual(['x']);
  });
});

it('reloads the pages that are shown, swaps them in at once, and lets More wait', async () => {
  const { results } = createViewModel(SearchVm);
  await answer(search(0), page('ab'));
  void results.loadMore();
  await answer(search(2), page('cd'));

  void results.reload();
  void results.loadMore();
  await answer(search(0), page('AB'));
  expect(results.value()).toEqual([...'abcd']);
  await answer(search(2), page('CD'));
  await answer(search(4), page('EF'));
  expect(results.value()).toEqual([...'ABCDEF']);
});

it('skips no row when More follows a deletion', async () => {
  const { results } = createViewModel(SearchVm);
  await answer(search(0), page('ab'));

  updateState(results, (names) => names.slice(1));
  void results.loadMore();
  await answer(search(0), page('bc', 5));
  await answer(search(2), page('de', 5));
  expect(results.value()).toEqual([...'bcde']);
});

describe('the inbox', () => {
  let vm: InboxVm;

  beforeEach(async () => {
    vm = createViewModel(InboxVm);
    await answer('GET /api/messages?after=0', { messages: [{ id: 1 }, { id: 2 }] });
  });

  it('loads every page, with no reload after a deletion', async () => {
    updateState(vm.messages, (messages) => messages.slice(1));
    const loading = vm.loadAll();
    await answer('GET /api/messages?after=2', { messages: [{ id: 3 }] });
    await answer('GET /api/messages?after=3', { messages: [{ id: 4 }], isLast: true });
    await loading;
    expect(vm.messages.value()).toEqual([{ id: 2 }, { id: 3 }, { id: 4 }]);
  });

  it('stops loading at a failure', async () => {
    const loading = vm.loadAll();
    await fail('GET /api/messages?after=2');
    expectNoRequest();
    await loading;
    expect(vm.messages.hasMore()).toBe(true);
  });
});
