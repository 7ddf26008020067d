import { TestBed } from '@angular/core/testing';
import { createViewModelHolder, listen } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { BasketVm } from './basket-vm';
import { ChatVm } from './chat-vm';
import { answer, click, render, texts, wait } from './harness';
import { MenuButton } from './menu-button';
import { TeamVm } from './team-vm';

it('tells a listener of every change of the basket', () => {
  const vm = createViewModel(BasketVm);
  const heard: number[] = [];
  TestBed.runInInjectionContext(() => listen(vm, ({ counts }) => heard.push(counts['tea'])));
  vm.add('tea');
  vm.add('tea');
  expect(heard).toEqual([1, 2]);
  expect([vm.countOf('tea')(), vm.countOf('milk')()]).toEqual([2, 0]);
});

it("announces each of the chat's lines, and closes the connection at the end", () => {
  const source = { onmessage: (_: { data: string }) => undefined, close: jest.fn() };
  Object.assign(window, { EventSource: jest.fn(() => source) });
  const holder = TestBed.runInInjectionContext(createViewModelHolder);
  const vm = holder.get(ChatVm, { args: () => ({ room: 'tea' }) });
  const listener = jest.fn();
  TestBed.runInInjectionContext(() => listen(vm, listener));
  expect(EventSource).toHaveBeenCalledWith('/api/rooms/tea');

  source.onmessage({ data: 'Hello' });
  expect(vm.lines).toEqual(['Hello']);
  expect(listener).toHaveBeenCalledTimes(1);
  holder.dispose();
  expect(source.close).toHaveBeenCalled();
});

it('loads the team', async () => {
  const vm = createViewModel(TeamVm);
  await answer('GET /api/users', ['Ada']);
  expect(vm.value()).toEqual(['Ada']);
});

it('shares the value, and forgets it after the last caller', async () => {
  const buttons = [await render(MenuButton), await render(MenuButton)];
  await click('Menu');
  expect(texts('[aria-expanded=true]')).toHaveLength(2);

  buttons.forEach((it) => it.destroy());
  await wait(1000);
  await render(MenuButton);
  expect(texts('[aria-expanded=false]')).toHaveLength(1);
});
