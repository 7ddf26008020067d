import { TestBed } from '@angular/core/testing';
import { provideMemoryStorage } from 'ngx-view-model/testing';
import { flush } from '../../test/support';
import { HistoryValues } from './history-values';

it('copies and forgets all the values of an entry with many, also after a reload', async () => {
  const session: Record<string, string> = {};
  const load = (): HistoryValues => {
    TestBed.resetTestingModule();
    TestBed.configureTestingModule({ providers: [provideMemoryStorage({ session })] });
    return TestBed.inject(HistoryValues);
  };
  let values = load();
  for (let row = 0; row < 200; row++) values.write('big', `["row",${row}]`, () => row);
  await flush();
  expect(session['nvm:$history'].length).toBeLessThan(500);

  values = load();
  expect(values.slot(values.copy('big', 'copy'), '["row",199]')()).toEqual({ value: 199 });
  await flush();

  values = load();
  for (let entry = 0; entry < 50; entry++) values.write(`${entry}`, '["note"]', () => entry);
  await flush();
  expect(Object.keys(session)).toHaveLength(51);
});
