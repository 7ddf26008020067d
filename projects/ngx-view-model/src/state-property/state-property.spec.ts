import { StateProperty } from 'ngx-view-model';

describe('StateProperty', () => {
  it('resolves any iterable, with a string as one state', () => {
    const size = StateProperty.resolveWith((states) => states.size);
    expect([[], new Set([1, 2]), [1, 1].values(), 'abc'].map((s) => size.resolve(s))).toEqual([
      0, 2, 1, 1,
    ]);
  });

  it('has a value in one state, in all or in none', () => {
    const one = StateProperty.resolveState('a', () => false);
    expect([one.resolve(['a']), one.resolve(['b'])]).toEqual([false, null]);
    expect(StateProperty.all(() => 1).resolve([])).toBe(1);
    expect(StateProperty.never().resolve(['a'])).toBeNull();
  });

  it('takes the first match of a map, else the fallback, else null', () => {
    const map = { a: 0, b: 1 };
    expect(StateProperty.fromMap(map, 2).resolve(['b', 'a'])).toBe(0);
    expect(StateProperty.fromMap(map, 2).resolve(['toString'])).toBe(2);
    expect(StateProperty.fromMap(map).resolve([])).toBeNull();
  });
});
