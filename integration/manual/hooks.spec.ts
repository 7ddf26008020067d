import { TestBed } from '@angular/core/testing';
import { createViewModelHolder } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { Subject } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { setTab, wait } from './harness';
import { ScoreVm } from './score-vm';

jest.mock('rxjs/webSocket', () => ({ webSocket: jest.fn() }));

it('has the socket open only while somebody can see the score', async () => {
  const socket = new Subject<string>();
  (webSocket as jest.Mock).mockReturnValue(socket);
  const holder = TestBed.runInInjectionContext(createViewModelHolder);
  holder.get(ScoreVm);
  socket.next('1:0');

  await setTab('hidden');
  expect(socket.observed).toBe(false);
  await setTab('visible');
  expect(socket.observed).toBe(true);

  holder.dispose();
  await wait(59_000);
  expect(socket.observed).toBe(false);
  expect(createViewModel(ScoreVm).score.value()).toBe('1:0');
  await wait();
  expect(socket.observed).toBe(true);
});
