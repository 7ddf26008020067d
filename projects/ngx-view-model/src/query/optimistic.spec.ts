import { signal } from '@angular/core';
import {
  asyncState,
  AsyncViewModel,
  command,
  derivedState,
  listen,
  optimistic,
  type OptimisticOptions,
  provideViewModelConfig,
  query,
  updateState,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { of, Subject } from 'rxjs';
import { manual } from '../../test/manual-work';
import { child, collectWarnings, flush, render } from '../../test/support';

collectWarnings();
const add = (item: string) => (list: string[]) => [...list, item];
const boom = () => {
  throw 'mistake';
};

async function setUp() {
  const onError = jest.fn();
  const [loads, writes] = [manual<string, string[]>(), manual<string, string>()];
  const [params, injector] = [signal('a'), child(provideViewModelConfig({ onError }))];
  const list = query({ params, loader: loads.work, injector });
  render();
  await loads.calls[0].resolve(['x']);
  const save = (item: string, change = add(item), options?: OptimisticOptions<string[], string>) =>
    optimistic(list, change, (abort) => writes.work(item, abort), options).catch(
      (error) => `failed: ${error}`,
    );
  const shown = () => list.value()?.join('');
  return {
    list,
    params,
    injector,
    save,
    shown,
    onError,
    loads: loads.calls,
    writes: writes.calls,
    write: writes.work,
  };
}

describe('optimistic', () => {
  it('removes only the middle one of three when that fails', async () => {
    const { save, shown, writes, loads } = await setUp();
    const results = ['1', '2', '3'].map((item) => save(item));
    expect(shown()).toBe('x123');
    await writes[1].reject('no');
    expect(shown()).toBe('x13');
    await writes[0].resolve('one');
    await writes[2].resolve('three');
    expect([shown(), await Promise.all(results), loads.length]).toEqual([
      'x13',
      ['one', 'failed: no', 'three'],
      2,
    ]);
  });

  it("swaps a temporary row for the server's in one step", async () => {
    const seen: unknown[] = [];
    class Vm extends AsyncViewModel<string[]> {}
    const vm = createViewModel(Vm);
    vm.setData([]);
    listen(vm, () => seen.push([vm.status(), vm.value()]), { injector: child() });
    await optimistic(vm, add('temporary'), () => of('real'), {
      commit: (list, row) => [...list, row],
    });
    expect(seen).toEqual([
      ['success', ['temporary']],
      ['success', ['real']],
    ]);
  });

  it.each(['before', 'after'])(
    'runs a reload that began %s it again, and neither flickers nor counts twice',
    async (when) => {
      const { list, save, shown, writes, loads } = await setUp();
      if (when === 'after') void save('1');
      const reloaded = list.reload();
      if (when === 'before') void save('1');
      await loads[1].resolve(when === 'before' ? ['x'] : ['x', '1']);
      expect([shown(), list.status(), (await reloaded).status, loads.length]).toEqual([
        'x1',
        'success',
        'success',
        2,
      ]);
      await writes[0].resolve('');
      expect([shown(), list.status()]).toEqual(['x1', 'success']);
      await loads[2].resolve(['x', '1', 'y']);
      expect(shown()).toBe('x1y');
    },
  );

  it('never lands on the data of other params', async () => {
    const { params, save, shown, writes, loads } = await setUp();
    void save('1');
    params.set('b');
    render();
    await loads[1].resolve(['b']);
    expect(shown()).toBe('b');
    await writes[0].resolve('');
    expect([shown(), loads.length]).toEqual(['b', 3]);
  });

  it('is not shown while new params load, and they are loaded again after it', async () => {
    const { params, save, shown, writes, loads } = await setUp();
    params.set('b');
    void save('1');
    expect(shown()).toBe('x');
    await loads[1].resolve(['b']);
    await writes[0].resolve('');
    await loads[2].resolve(['b', '1']);
    expect(shown()).toBe('b1');
  });

  it('rejects for a change that throws, writes nothing and leaves nothing pending', async () => {
    const { list, save, shown, writes, loads } = await setUp();
    expect([await save('1', boom), writes, shown()]).toEqual(['failed: mistake', [], 'x']);
    void list.reload();
    await loads[1].resolve(['y']);
    expect(shown()).toBe('y');
  });

  it('shows a failure and reloads when a change or commit throws later', async () => {
    const { list, save, shown, writes, loads, onError } = await setUp();
    void save('1');
    void save('2', (all) => (all.includes('1') ? [...all, '2'] : boom()));
    void save('3', add('3'), { commit: boom });
    await writes[0].reject('no');
    expect([shown(), list.error()]).toEqual(['x3', 'mistake']);
    await writes[1].resolve('');
    await writes[2].resolve('');
    await loads[1].resolve(['x', '2', '3']);
    expect([shown(), list.error(), onError.mock.calls.length]).toEqual(['x23', undefined, 2]);
  });

  it.each([
    ['finish', true],
    ['cancel', false],
  ] as const)(
    "in a command with whenDisposed '%s', goes on after its owner: %s",
    async (whenDisposed, goesOn) => {
      const { list, injector } = await setUp();
      const response = new Subject<string>();
      void command(() => optimistic(list, add('1'), () => response), { whenDisposed, injector })();
      injector.destroy();
      expect(response.observed).toBe(goesOn);
    },
  );

  it("is taken back when its command's call is cancelled, and reloaded once the write has settled", async () => {
    const { list, shown, write, writes, loads, injector } = await setUp();
    const save = command(() => optimistic(list, add('1'), (abort) => write('1', abort)), {
      injector,
    });
    void save();
    save.cancel();
    await flush();
    expect([shown(), writes[0].abort?.aborted, loads.length]).toEqual(['x', true, 1]);
    await writes[0].resolve('it got through');
    expect(loads).toHaveLength(2);
  });
});

describe('updateState', () => {
  it.each([null, undefined])('makes a state empty by an edit to %s, as optimistic does', (none) => {
    const [edited, saved] = [
      asyncState<string | null | undefined>(),
      asyncState<string | null | undefined>(),
    ];
    for (const state of [edited, saved]) state.setData('Ada');
    updateState(edited, () => none);
    void optimistic(saved, () => none, manual().work);
    expect([edited.status(), saved.status()]).toEqual(['empty', 'empty']);
  });

  it('keeps the status, and starts a load that has not answered again', async () => {
    const { list, shown, loads } = await setUp();
    updateState(list, add('1'));
    expect([shown(), list.status(), loads.length]).toEqual(['x1', 'success', 1]);
    const reloaded = list.reload();
    updateState(list, add('2'));
    await loads[1].resolve(['x', '1']);
    expect([shown(), list.status()]).toEqual(['x12', 'loading']);
    await loads[2].resolve(['new']);
    expect(await reloaded).toEqual({ status: 'success', value: ['new'] });
  });

  it('edits the confirmed value under a pending change', async () => {
    const { list, save, shown, writes } = await setUp();
    void save('1');
    updateState(list, add('y'));
    expect(shown()).toBe('xy1');
    await writes[0].reject('no');
    expect(shown()).toBe('xy');
  });

  it('does nothing without a value, keeps an error, and says when the list is empty', () => {
    const state = asyncState<string[]>();
    updateState(state, boom);
    state.setData(['x']);
    updateState(state, () => []);
    expect(state.status()).toBe('empty');
    state.setError('no');
    updateState(state, add('1'));
    expect([state.status(), state.error(), state.value()]).toEqual(['error', 'no', ['1']]);
  });
});

it('refuses a read-only state, which keeps its value', () => {
  const state = asyncState({ initial: ['x'] });
  const write = jest.fn();
  for (const readOnly of [
    state.asReadonly(),
    derivedState(state, (list) => list),
    command(() => ['x']),
  ]) {
    expect(() => updateState(readOnly as never, add('1') as never)).toThrow(
      /NVM0404.*updateState.*asReadonly/,
    );
    expect(() => optimistic(readOnly as never, add('1') as never, write)).toThrow(
      /NVM0404.*optimistic/,
    );
  }
  expect([state.value(), write.mock.calls]).toEqual([['x'], []]);
});
