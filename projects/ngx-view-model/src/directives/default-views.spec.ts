import { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  AsyncViewModel,
  derivedState,
  provideViewModelConfig,
  VmState,
} from 'ngx-view-model';
import { throwError } from 'rxjs';
import { child, collectWarnings, flush, mount, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
collectWarnings();

@Component({
  imports: [VmState],
  changeDetection: OnPush,
  template: `<section>
    <p *vmState="source(); let value">{{ value }}</p>
  </section>`,
})
class Host {
  readonly source = signal<VmState<unknown>['vmState']>(null);
}

async function show(source: VmState<unknown>['vmState']) {
  const mounted = await mount(Host);
  return { ...mounted, first: await mounted.text(() => mounted.host.source.set(source)) };
}
function failed(error: unknown) {
  const state = asyncState<string>();
  state.setError(error);
  return state;
}

describe('the built-in error view', () => {
  const response = new HttpErrorResponse({ url: '/api/users?token=secret', status: 500 });

  it.each([
    ['an HttpErrorResponse', response],
    ['its message in another error', new Error(response.message)],
    ['a mistake in the code', new TypeError('user is undefined')],
    ["one of Angular's errors", new Error('NG0201: No provider found')],
    ['an empty message', new Error()],
    ['null', null],
  ])('shows the general text for %s', async (_title, error) => {
    expect((await show(failed(error))).first).toBe('Something went wrong.');
  });

  it('has no Retry button until there is something to repeat', async () => {
    const state = failed('Sold out');
    class Vm extends AsyncViewModel<string> {}
    const vm = new Vm();
    vm.setError('Sold out');
    const { host, text } = await show(null);
    for (const source of [state, derivedState(state, String), vm]) {
      expect(await text(() => host.source.set(source))).toBe('Sold out');
    }
    expect(await text(() => vm.load(() => Promise.reject('Sold out')))).toBe('Sold out Retry');
  });

  it('keeps the focus near when Retry goes, and leaves no tabindex behind', async () => {
    const state = asyncState<string>();
    await state.load(jest.fn().mockRejectedValueOnce('no').mockResolvedValue('data'));
    const { element, text } = await show(state);
    const [button, section] = ['button', 'section'].map((name) =>
      element.querySelector<HTMLElement>(name)!,
    );
    button.focus();
    expect([await text(() => button.click()), document.activeElement]).toEqual(['data', section]);
    section.blur();
    expect(section.hasAttribute('tabindex')).toBe(false);
  });
});

describe('the built-in empty view', () => {
  it('is announced, also for the null that a custom isEmpty cannot read', async () => {
    const state = asyncState<{ items: string[] }>({ isEmpty: ({ items }) => !items.length });
    await state.load(async () => null as never);
    const { element } = await show(state);
    expect(element.querySelector('[role=status]')?.textContent).toBe('Nothing to show.');
  });
});

describe('a failure', () => {
  it.each([
    ['an Observable', () => throwError(() => 'no')],
    ['a promise', () => Promise.reject('no')],
    [
      "a derived state's function",
      () =>
        TestBed.runInInjectionContext(() =>
          derivedState(asyncState({ initial: 1 }), () => {
            throw 'no';
          }),
        ),
    ],
  ])('of %s is reported as any load', async (_title, create) => {
    const onError = jest.fn();
    TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
    const { host, text } = await show(null);
    const source = create();
    if (source instanceof Promise) source.catch(() => undefined);
    expect(await text(() => host.source.set(source))).toMatch(/^no/);
    expect(onError.mock.calls).toEqual([['no', { kind: 'load' }]]);
  });

  it('leaves the main template and its nodes in place with keepOnError, while there is a value', async () => {
    @Component({
      imports: [VmState],
      changeDetection: OnPush,
      template: `<p *vmState="state; let value; keepOnError: true; let failure = error">
        {{ value }} {{ failure }}
      </p>`,
    })
    class Keeping {
      readonly state = failed('first');
    }
    const { host, element, text } = await mount(Keeping);
    expect([await text(), await text(() => host.state.setData('data'))]).toEqual(['first', 'data']);
    const node = element.querySelector('p');
    expect(await text(() => host.state.setError('second'))).toBe('data second');
    expect(element.querySelector('p')).toBe(node);
  });
});

describe('a resource shows what it holds', () => {
  const never = () => new Promise<string>(() => undefined);
  async function showResource(loader: () => Promise<string>, params = (): unknown => 1) {
    const source = resource({ params, loader, defaultValue: 'default', injector: child() });
    const { host, element } = await show(null);
    // A resource that is loading keeps the application unstable.
    const text = async (change?: () => unknown) => {
      change?.();
      for (let turn = 0; turn < 2; turn++) await (render(), flush());
      return element.textContent;
    };
    await text(() => host.source.set(source));
    return { source, text };
  }

  it('after set() and reload()', async () => {
    const { source, text } = await showResource(jest.fn(never).mockResolvedValueOnce('old'));
    expect(await text()).toBe('old');
    expect([await text(() => (source.set('set'), source.reload())), source.value()]).toEqual([
      'set',
      'set',
    ]);
  });

  it('and never its default: not while it is idle', async () => {
    const { text } = await showResource(never, () => undefined);
    expect(await text()).toBe('');
  });

  it('nor while it repeats a failure', async () => {
    const { source, text } = await showResource(
      jest.fn(never).mockRejectedValueOnce(new Error('no')),
    );
    expect(await text(() => source.reload())).toBe('Loading…');
  });
});

describe('a nested configuration', () => {
  it('inherits what it does not set, view by view', async () => {
    @Component({ selector: 'vm-outer', template: 'outer' })
    class Outer {}
    @Component({ selector: 'vm-inner', template: 'inner' })
    class Inner {}
    const onError = jest.fn();
    const stateViews = { loading: Outer, error: Outer, custom: { a: Outer, b: Outer } };
    TestBed.configureTestingModule({
      providers: [provideViewModelConfig({ onError, stateViews })],
    });
    @Component({
      imports: [VmState],
      providers: [
        provideViewModelConfig({
          onError: undefined,
          stateViews: { loading: Inner, error: undefined, custom: { b: Inner } },
        }),
      ],
      changeDetection: OnPush,
      template: '<p *vmState="state"></p>',
    })
    class Nested {
      readonly state = asyncState<string, 'a' | 'b'>();
    }
    const { host, text } = await mount(Nested);
    expect(await text(() => host.state.setLoading())).toBe('inner');
    expect(await text(() => host.state.setStatus('a'))).toBe('outer');
    expect(await text(() => host.state.setStatus('b'))).toBe('inner');
    expect(await text(() => host.state.load(() => Promise.reject('no')))).toBe('outer');
    expect(onError).toHaveBeenCalledTimes(1);
  });
});
