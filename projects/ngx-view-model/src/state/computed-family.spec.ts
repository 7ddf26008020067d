import { signal } from '@angular/core';
import { computedFamily } from './computed-family';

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
});
