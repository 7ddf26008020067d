import { Injector, resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { asyncState, derivedState } from 'ngx-view-model';

describe('derivedState', () => {
  it('puts error before loading, and derives only from new values', () => {
    const [a, b] = [asyncState<number>(), asyncState<number>()];
    const add = jest.fn((values: { a: number; b: number }) => values.a + values.b);
    const sum = derivedState({ a, b }, add);
    a.setData(0);
    expect(sum.status()).toBe('initial');
    b.setData(2);
    expect([sum.status(), sum.value()]).toEqual(['success', 2]);
    a.setLoading();
    expect([sum.status(), sum.value()]).toEqual(['loading', 2]);
    b.setError('no');
    expect([sum.status(), sum.value(), sum.error()]).toEqual(['error', 2, 'no']);
    expect(add).toHaveBeenCalledTimes(1);
  });

  it('is empty for an empty source or result, and failed when its function throws', () => {
    const text = asyncState<string>();
    const parsed = derivedState(text, (json): unknown => JSON.parse(json));
    text.setEmpty();
    expect(parsed.status()).toBe('empty');
    text.setData('{');
    expect([parsed.status(), parsed.value()]).toEqual(['error', undefined]);
    text.setData('[]');
    expect([parsed.status(), parsed.value()]).toEqual(['empty', []]);
  });

  it('reads a resource', () => {
    const source = resource({
      loader: () => Promise.resolve(1),
      injector: TestBed.inject(Injector),
    });
    const doubled = derivedState(source, (value) => value * 2);
    expect(doubled.status()).toBe('loading');
    source.set(2);
    expect([doubled.status(), doubled.value()]).toEqual(['success', 4]);
  });

  it.each([{}, { a: 1 }, null])('refuses %p', (sources) => {
    expect(() => derivedState(sources as never, () => 1)).toThrow(/NVM\d+/);
  });
});
