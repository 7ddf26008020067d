import { createViewModel } from 'ngx-view-model/testing';
import { TodosVm } from './add-todo-vm';
import { answer, click, expectNoRequest, fail, render, request, texts } from './harness';
import { TodosPage } from './todos-page';

const tea = { id: 1, text: 'Tea', done: false };
const milk = { id: 2, text: 'Milk', done: false };

describe('a tick', () => {
  const ticked = () => texts('[aria-pressed=true]');

  beforeEach(async () => {
    await render(TodosPage);
    await answer('GET /api/todos', [tea, milk]);
  });

  it('shows at once, and stays with no further request', async () => {
    await click('Tea');
    expect(ticked()).toEqual(['Tea']);
    await answer('PATCH /api/todos/1');
    expect(ticked()).toEqual(['Tea']);
    expectNoRequest();
  });

  it('is undone alone if its write fails, and one reload follows two rows', async () => {
    await click('Tea');
    await click('Milk');
    expect(ticked()).toEqual(['Tea', 'Milk']);

    await fail('PATCH /api/todos/1');
    expect(ticked()).toEqual(['Milk']);
    await answer('PATCH /api/todos/2');
    await answer('GET /api/todos', [tea, { ...milk, done: true }]);
    expect(texts('[role=alert]')).toEqual(['A change was not saved, and has been undone.']);
  });

  it.each([answer, fail])('holds the untick back until it has settled (%p)', async (settle) => {
    await click('Tea');
    await click('Tea');
    expect(ticked()).toEqual([]);
    const tick = request('PATCH /api/todos/1');
    expect(tick.request.body).toEqual({ done: true });

    await settle(tick);
    const untick = request('PATCH /api/todos/1');
    expect(untick.request.body).toEqual({ done: false });
    await answer(untick);
    expect(ticked()).toEqual([]);
    expectNoRequest();
  });
});

it("shows a new row with a temporary id, and then the server's row in its place", async () => {
  const vm = createViewModel(TodosVm);
  await answer('GET /api/todos', [tea]);

  void vm.add('Milk');
  expect(vm.todos.value()).toEqual([tea, { ...milk, id: -1 }]);
  await answer('POST /api/todos', milk);
  expect(vm.todos.value()).toEqual([tea, milk]);
});
