import { signal } from '@angular/core';
import { computedFamily } from 'ngx-view-model';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

describe('computedFamily', () => {
  it('keeps one live computed for each argument', () => {
    const selected = signal<unknown>(1);
    const isSelected = computedFamily((id: unknown) => selected() === id);
    const ids = [1, '1', null, {}, {}];
    const signals = ids.map(isSelected);
    expect(ids.map((id) => signals.indexOf(isSelected(id)))).toEqual([0, 1, 2, 3, 4]);
    expect(signals.findIndex((read) => read())).toBe(0);
    selected.set(ids[4]);
    expect(signals.findIndex((read) => read())).toBe(4);
  });

  it('lets go of the entries that nothing references', async () => {
    setFlagsFromString('--expose-gc');
    const factor = signal(2);
    const times = computedFamily((n: unknown) => Number(n) * factor());
    const kept = times(1);
    const dropped = [2, {}].map((arg) => new WeakRef(times(arg)));
    dropped.forEach((entry) => entry.deref()?.());
    // A WeakRef holds on until the end of the task in which it was used.
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect(dropped.map((entry) => entry.deref())).toEqual([undefined, undefined]);
    expect([times(1) === kept, times(2)()]).toEqual([true, 4]);
  });
});
