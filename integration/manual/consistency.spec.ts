import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { query } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { type Todo, TodosVm } from '../optimistic/todos-vm';
import { answer, expectNoRequest, request, wait } from './harness';

/** The page's situation: the to-do list of the page on `optimistic`, with its order in `params`. */
@Injectable()
class SortedTodosVm extends TodosVm {
  private readonly client = inject(HttpClient);
  readonly sort = signal('new');
  override readonly todos = query({
    params: this.sort,
    loader: (sort) => this.client.get<Todo[]>('/api/todos', { params: { sort } }),
  });
}

const tea = { id: 1, text: 'Tea', done: false };
const milk = { id: 2, text: 'Milk', done: false };

it.each([0, 1, 2])(
  "ends on the server's data when a list with the tick comes after %i of the writes",
  async (answered) => {
    const vm = createViewModel(SortedTodosVm);
    await answer('GET /api/todos', []);
    await answer('GET /api/todos?sort=new', [tea, milk]);

    void vm.setDone({ id: 1, done: true });
    void vm.setDone({ id: 1, done: false });
    vm.sort.set('name');
    await wait();
    const overlapping = request('GET /api/todos?sort=name');
    for (const step of [0, 1, 2]) {
      if (step === answered && !overlapping.cancelled) {
        await answer(overlapping, [milk, { ...tea, done: true }]);
      }
      if (step < 2) await answer('PATCH /api/todos/1');
    }

    await answer('GET /api/todos?sort=name', [milk, tea]);
    expect(vm.todos.value()).toEqual([milk, tea]);
    expectNoRequest();
  },
);

it('sends one reload after a write that overlaps a load, and never shows the old answer', async () => {
  const vm = createViewModel(TodosVm);
  await answer('GET /api/todos', [tea]);
  void vm.setDone({ id: 1, done: true });
  void vm.todos.reload();
  await answer('GET /api/todos', [tea]);
  expect(vm.todos.value()).toEqual([{ ...tea, done: true }]);

  await answer('PATCH /api/todos/1');
  await answer('GET /api/todos', [{ ...tea, done: true }, milk]);
  expect(vm.todos.value()).toEqual([{ ...tea, done: true }, milk]);
  expectNoRequest();
});
