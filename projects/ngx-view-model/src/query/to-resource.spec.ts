import { ApplicationRef, type Resource, resource, signal, VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { asyncState, command, derivedState, query, toResource } from 'ngx-view-model';
import { manual } from '../../test/manual-work';
import { child, flush, render } from '../../test/support';

describe('toResource', () => {
  const look = (it: Resource<unknown>) => {
    const value = it.status() === 'error' ? (expect(it.value).toThrow(), 'throws') : it.value();
    // Angular's own resource has no `snapshot` before 21.2.
    const { status } = it.snapshot?.() ?? { status: it.status() };
    return [it.status(), value, it.hasValue(), it.isLoading(), it.error(), status];
  };

  it("goes through the states that Angular's resource does", async () => {
    const [ours, theirs, params, injector] = [
      manual(),
      manual(),
      signal<number | undefined>(undefined),
      child(),
    ];
    const state = query({ params, loader: ours.work, injector });
    const control = resource({ params, loader: theirs.work, injector });
    const view = toResource(state);
    const error = new Error('no');
    const statuses = [];
    for (const step of [
      () => undefined,
      () => params.set(1),
      () => [ours, theirs].map(({ calls }) => calls[0].resolve(7)),
      () => [state.reload(), control.reload()],
      () => [ours, theirs].map(({ calls }) => calls[1].reject(error)),
    ]) {
      step();
      await flush();
      render();
      expect(look(view)).toEqual(look(control));
      statuses.push(view.status());
    }
    expect(statuses).toEqual(['idle', 'loading', 'resolved', 'reloading', 'error']);
  });

  it('wraps an error that is none, and refuses what is no state', () => {
    const state = asyncState();
    state.setError('no');
    expect(toResource(state).error()).toMatchObject({ message: 'no', cause: 'no' });
    expect(() => toResource({} as never)).toThrow(/NVM0401.*toResource/);
  });

  (VERSION.major === '21' ? it.skip : it)('can be chained, from Angular 22 on', async () => {
    const state = asyncState<number>();
    const view = toResource(state);
    const params = (context: never) => (context as { chain(it: unknown): number }).chain(view);
    const next = resource({
      params: params as () => number,
      loader: async (it) => it.params + 1,
      injector: child(),
    });
    state.setLoading();
    expect(next.status()).toBe('loading');
    state.setData(1);
    await TestBed.inject(ApplicationRef).whenStable();
    expect(next.value()).toBe(2);
  });
});

it('reloads the queries of a derived state, and repeats none of its commands', async () => {
  const injector = child();
  const [get, post] = [jest.fn(async () => 'rows'), jest.fn(async () => 'saved')];
  const [list, save] = [query({ loader: get, injector }), command(post, { injector })];
  render();
  await save();
  await flush();
  const both = derivedState({ list, save }, (values) => values.list);
  expect(toResource(derivedState(save, String)).reload()).toBe(false);
  expect(toResource(derivedState(() => both, String)).reload()).toBe(true);
  expect([get.mock.calls.length, post.mock.calls.length]).toEqual([2, 1]);
});
