import {
  ChangeDetectionStrategy,
  Component,
  type EnvironmentInjector,
  ErrorHandler,
  PLATFORM_ID,
  type WritableSignal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import fc from 'fast-check';
import { _INTERNALS } from 'ngx-view-model';
import { clearStoredSignals, storedSignal, type StoredSignalOptions } from 'ngx-view-model/storage';
import { createViewModel, provideMemoryStorage } from 'ngx-view-model/testing';
import { z } from 'zod';
import { PROPERTY_TIMEOUT_MS, runs } from '../../test/sequences';
import samples from '../../test/stored-samples/format-1.json';
import { child, flush, mount, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
let errors: string[];
beforeEach(() => {
  errors = [];
  const useValue = { handleError: (error: unknown) => errors.push(String(error)) };
  TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue }] });
});
afterEach(() => {
  TestBed.resetTestingModule();
  jest.restoreAllMocks();
  for (const storage of [localStorage, sessionStorage]) storage.clear();
});

const item = (value: unknown, version = 1) => JSON.stringify({ format: 1, version, value });
const stored = <T>(initial: T, options: StoredSignalOptions<T> = {}, name = 'a') =>
  storedSignal(name, initial, { injector: child(), ...options });
function inOtherTab(key: string | null, text: string | null) {
  if (key === null) localStorage.clear();
  else if (text === null) localStorage.removeItem(key);
  else localStorage.setItem(key, text);
  window.dispatchEvent(new StorageEvent('storage', { key, newValue: text }));
}
class DraftVm {
  readonly draft = storedSignal('draft', '');
}

describe('format 1', () => {
  const cart = { items: [{ id: 'mug', count: 2 }], note: null };
  const values = ['dark', cart, 'Größe "XL" 🙂', 'seven', 'pair', 2];
  const signals = (): WritableSignal<unknown>[] => [
    stored('', {}, 'theme'),
    stored({}, { version: 3 }, 'cart'),
    ...['mug', 7, ['shop', 7]].map((key) => createViewModel(DraftVm, { key }).draft),
    stored(1, { storage: 'session' }, 'step'),
  ];

  it('opens, from the samples', () => {
    TestBed.configureTestingModule({
      providers: [provideMemoryStorage(JSON.parse(JSON.stringify(samples)))],
    });
    expect([signals().map((value) => value()), errors]).toEqual([values, []]);
  });

  it('is what is written, and in memory leaves nothing in the browser', async () => {
    const [local, session] = [{}, {}];
    TestBed.configureTestingModule({ providers: [provideMemoryStorage({ local, session })] });
    signals().forEach((value, index) => value.set(values[index]));
    await flush();
    expect([local, session]).toEqual([samples.local, { 'nvm:step': samples.session['nvm:step'] }]);
    expect([localStorage.length, sessionStorage.length]).toEqual([0, 0]);
  });
});

describe('a write', () => {
  it('is one for a thousand sets of a tick, and there is none before the first', async () => {
    const setItem = jest.spyOn(Storage.prototype, 'setItem');
    const count = stored(0);
    await flush();
    for (let round = 0; round < 1000; round++) count.update((value) => value + 1);
    await flush();
    expect(setItem.mock.calls).toEqual([['nvm:a', item(1000)]]);
  });

  it.each<[string, (injector: EnvironmentInjector) => unknown]>([
    ['its owner ends', (injector) => injector.destroy()],
    ['the page closes', () => window.dispatchEvent(new Event('pagehide'))],
    ['the application ends', () => TestBed.resetTestingModule()],
  ])('is not lost when %s straight after', (_title, end) => {
    const injector = child();
    stored('', { injector }).set('last');
    end(injector);
    expect(localStorage.getItem('nvm:a')).toBe(item('last'));
  });

  it("lands after its owner's end, unless the items have been cleared since", () => {
    const injector = child();
    const [ended, other] = [stored('', { injector }), stored('')];
    injector.destroy();
    other.set('a');
    ended.update((text) => `${text}b`);
    expect([localStorage.getItem('nvm:a'), other()]).toEqual([item('ab'), 'ab']);
    clearStoredSignals({ injector: child() });
    ended.set('former user');
    // Also when the clearing came first.
    const later = child();
    const evicted = stored('', { injector: later });
    clearStoredSignals({ injector: later });
    later.destroy();
    evicted.set('former user');
    expect(localStorage).toHaveLength(0);
  });

  it('reaches the other signals of its item at once, and no other storage', () => {
    const [a, b, session] = [
      stored(0),
      stored(0, { storage: localStorage }),
      stored(0, { storage: 'session' }),
    ];
    a.set(1);
    expect([b(), stored(0)(), session()]).toEqual([1, 1, 0]);
  });

  it('of another tab shows, with no echo', async () => {
    const text = stored('initial');
    const seen = [item('theirs'), null, item('again')].map(
      (next) => (inOtherTab('nvm:a', next), text()),
    );
    const setItem = jest.spyOn(Storage.prototype, 'setItem');
    inOtherTab(null, null);
    await flush();
    expect([...seen, text(), setItem.mock.calls]).toEqual([
      'theirs',
      'initial',
      'again',
      'initial',
      [],
    ]);
  });

  it('of undefined removes the item', async () => {
    localStorage.setItem('nvm:a', item('x'));
    stored<string | undefined>(undefined).set(undefined);
    await flush();
    expect([localStorage.length, errors]).toEqual([0, []]);
  });

  it('comes from ngModel and from signal forms, under OnPush', async () => {
    @Component({
      imports: [FormsModule, FormField],
      changeDetection: OnPush,
      template: '<input [(ngModel)]="a" /><input [formField]="b.name" />',
    })
    class Page {
      readonly a = storedSignal('a', '1');
      readonly b = form(storedSignal('b', { name: '2' }));
    }
    const { element, text } = await mount(Page);
    const inputs = [...element.querySelectorAll('input')];
    await text(() =>
      inputs.map((input) => ((input.value += 'x'), input.dispatchEvent(new Event('input')))),
    );
    expect({ ...localStorage }).toEqual({ 'nvm:a': item('1x'), 'nvm:b': item({ name: '2x' }) });
  });
});

describe('what is read', () => {
  it('is migrated, filled in from the initial value and checked, and stays as it was until a write', () => {
    localStorage.setItem('nvm:a', item({ size: '2' }));
    const schema = z.object({ size: z.number(), theme: z.string() });
    const migrate = jest.fn((old) => ({ size: Number(old.size) }) as never);
    expect(stored({ size: 1, theme: 'light' }, { version: 2, migrate, schema })()).toEqual({
      size: 2,
      theme: 'light',
    });
    expect([migrate.mock.calls, localStorage.getItem('nvm:a')]).toEqual([
      [[{ size: '2' }, 1]],
      item({ size: '2' }),
    ]);
  });

  it('goes through a codec, as the whole item', async () => {
    const codec = {
      stringify: (whole: unknown) =>
        JSON.stringify(whole, (_, it) => (it instanceof Set ? [...it] : it)),
      parse: (text: string) =>
        JSON.parse(text, (name, it) => (name === 'value' ? new Set(it) : it)),
    };
    const injector = child();
    stored(new Set<string>(), { codec, injector }).set(new Set(['x']));
    injector.destroy();
    expect([localStorage.getItem('nvm:a'), stored(new Set(), { codec })()]).toEqual([
      item(['x']),
      new Set(['x']),
    ]);
  });

  it('changes no prototype', () => {
    localStorage.setItem(
      'nvm:a',
      '{"format":1,"version":1,"value":{"__proto__":{"isAdmin":true}}}',
    );
    const value = stored<{ isAdmin?: boolean }>({})();
    expect([value.isAdmin, Object.getPrototypeOf(value), 'isAdmin' in {}]).toEqual([
      undefined,
      Object.prototype,
      false,
    ]);
  });

  it.each<[string, string, RegExp, StoredSignalOptions<number>]>([
    ['corrupt', '{"format":1,', /JSON/, {}],
    ['foreign', '7', /not written by storedSignal/, {}],
    ['older, with no migrate', item(7), /older, with no migrate/, { version: 2 }],
    [
      'refused by its schema',
      item('7'),
      /schema refused it.*expected number/,
      { schema: z.number() },
    ],
    ['too much for migrate', item(null), /null/, { version: 2, migrate: (old) => old.count }],
  ])(
    'gives the initial value when it is %s, is reported, and is never destroyed',
    async (_title, text, cause, options) => {
      localStorage.setItem('nvm:a', text);
      const count = stored(0, options);
      await flush();
      expect([count(), { ...localStorage }]).toEqual([0, { 'nvm:a': text }]);
      expect(errors).toEqual([
        expect.stringMatching(new RegExp(`NVM0704: nvm:a .*${cause.source}`)),
      ]);
      for (const value of [1, 2]) await (count.set(value), flush());
      expect({ ...localStorage }).toEqual({
        'nvm:a': item(2, options.version),
        'nvm:a:unreadable': text,
      });
    },
  );

  it('keeps an earlier unreadable copy too, and one that came unannounced', async () => {
    const count = stored(0);
    for (const text of ['first', 'second']) {
      localStorage.setItem('nvm:a', text);
      await (count.set(text.length), flush());
    }
    expect({ ...localStorage }).toMatchObject({
      'nvm:a:unreadable': 'second',
      'nvm:a:unreadable:1': 'first',
    });
  });
});

describe('a fault is reported, and the signal goes on in memory,', () => {
  it('when the storage is full: an unreadable item stays, and a later write tries again', async () => {
    localStorage.setItem('nvm:a', 'corrupt');
    const text = stored('');
    const full = jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Quota exceeded', 'QuotaExceededError');
    });
    for (const next of ['a', 'ab']) await (text.set(next), flush());
    expect([text(), stored('')(), localStorage.getItem('nvm:a')]).toEqual(['ab', 'ab', 'corrupt']);
    expect(errors.slice(1)).toEqual([expect.stringMatching(/NVM0705: nvm:a .*Quota exceeded/)]);
    full.mockRestore();
    await (text.set('abc'), flush());
    expect({ ...localStorage }).toEqual({ 'nvm:a': item('abc'), 'nvm:a:unreadable': 'corrupt' });
  });

  it('when reading localStorage throws', async () => {
    jest.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Access is denied', 'SecurityError');
    });
    const text = stored('initial');
    await (text.update((it) => `${it}!`), flush());
    expect([text(), errors]).toEqual([
      'initial!',
      [expect.stringMatching(/NVM0705.*Access is denied/)],
    ]);
  });

  const cyclic: unknown[] = [];
  cyclic.push(cyclic);
  it.each([[cyclic], [{ id: BigInt(1) }], [new Map()], [[NaN]], [{ run: String }]])(
    'when a value cannot be serialised, and the stored item stays (%#)',
    async (value) => {
      localStorage.setItem('nvm:a', item('old'));
      const any = stored<unknown>(null);
      await (any.set(value), flush());
      expect([any() === value, localStorage.getItem('nvm:a'), errors]).toEqual([
        true,
        item('old'),
        [expect.stringContaining('NVM0706: nvm:a')],
      ]);
    },
  );
});

describe('clearStoredSignals', () => {
  it("removes the library's items but those excepted, and resets live signals", async () => {
    const map = new Map<string, string>();
    const storage = {
      getItem: (name: string) => map.get(name) ?? null,
      setItem: map.set.bind(map),
      removeItem: map.delete.bind(map),
    };
    const spared = { 'nvm:draft:7': item('kept'), 'nvm:draft:unreadable': 'x', foreign: 'x' };
    for (const [name, text] of Object.entries({
      ...spared,
      'nvm:draft:secret': item(1),
      'nvm:closed': item(1),
    })) {
      localStorage.setItem(name, text);
    }
    const signals = [stored(0), stored(0, { storage: 'session' }), stored(0, { storage })];
    await (signals.forEach((it) => it.set(1)), flush());
    signals[0].set(2);
    const { draft } = createViewModel(DraftVm, { key: 7 });
    clearStoredSignals({ except: ['draft'], injector: child() });
    await flush();
    expect([signals.map((it) => it()), draft()]).toEqual([[0, 0, 0], 'kept']);
    expect([{ ...localStorage }, sessionStorage.length, map.size]).toEqual([spared, 0, 0]);
  });
});

describe('with server rendering', () => {
  it('the server touches no storage', async () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    const storage = { getItem: jest.fn(), setItem: jest.fn(), removeItem: jest.fn() };
    const text = stored('initial', { storage });
    await (text.update((it) => `${it}!`), flush());
    expect(text()).toBe('initial!');
    clearStoredSignals({ injector: child() });
    expect([text(), ...Object.values(storage).flatMap(({ mock }) => mock.calls)]).toEqual([
      'initial',
    ]);
  });

  it('the first render shows what the server did, and an update starts from what is stored', async () => {
    document.body.setAttribute('ng-server-context', 'ssr');
    localStorage.setItem('nvm:a', item('stored'));
    localStorage.setItem('nvm:b', item(5));
    const [text, count] = [stored('initial'), stored(0, {}, 'b')];
    document.body.removeAttribute('ng-server-context');
    count.update((value) => value + 1);
    expect([text(), count()]).toEqual(['initial', 6]);
    render();
    expect(text()).toBe('stored');
  });

  it.each([
    ['initial', '<p ngh="0"></p>'],
    ['stored', '<p></p>'],
  ])(
    'an application that has been stable starts with the %s value beside %s',
    async (expected, html) => {
      const internals = TestBed.inject(_INTERNALS);
      await flush();
      const root = document.body.appendChild(document.createElement('div'));
      root.setAttribute('ng-server-context', 'ssr');
      root.innerHTML = html;
      localStorage.setItem('nvm:a', item('stored'));
      const text = stored('initial');
      root.remove();
      expect([internals.hasBeenStable, text()]).toEqual([true, expected]);
      render();
      expect(text()).toBe('stored');
    },
  );
});

describe('misuse', () => {
  it.each<[RegExp, () => unknown]>([
    [/NVM0701.*storedSignal/, () => stored(0, {}, '')],
    [
      /NVM0703: nvm:a .*synchronous schema/,
      () => stored(0, { schema: z.number().refine(() => Promise.resolve(true)) }),
    ],
    [/NVM0106.*version/, () => stored(0, { version: 1.5 })],
    [/NVM0106.*storage/, () => stored(0, { storage: 'cookie' as never })],
    [/NVM0103.*storedSignal/, () => storedSignal('a', 0)],
    [/NVM0103.*clearStoredSignals/, () => clearStoredSignals()],
  ])('throws %s', (error, misuse) => {
    expect(misuse).toThrow(error);
  });
});

describe('any', () => {
  const use = <T>(run: (value: WritableSignal<unknown>) => T) => {
    const injector = child();
    const result = run(stored<unknown>('initial', { injector }));
    injector.destroy();
    return result;
  };

  it(
    'JSON value survives the round trip through storage',
    () => {
      fc.assert(
        fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
          use((value) => value.set(JSON.parse(json)));
          expect([JSON.stringify(use((value) => value())), errors]).toEqual([
            JSON.stringify(JSON.parse(json)),
            [],
          ]);
        }),
        runs,
      );
    },
    PROPERTY_TIMEOUT_MS,
  );

  it(
    'text in an item gives its value or a report, and is still there after a write',
    () => {
      const envelope = fc.record(
        { format: fc.nat(2), version: fc.oneof(fc.nat(2), fc.jsonValue()), value: fc.jsonValue() },
        { requiredKeys: [] },
      );
      fc.assert(
        fc.property(
          fc.oneof(
            fc.string({ unit: 'binary' }),
            fc.json(),
            envelope.map((it) => JSON.stringify(it)),
          ),
          (text) => {
            errors = [];
            localStorage.clear();
            localStorage.setItem('nvm:a', text);
            const read = use((value) => [value(), value.set('new')][0]);
            const expected = errors.length ? ['initial', text] : [JSON.parse(text).value, null];
            const keptIn = String(errors).includes('NVM0711') ? 'nvm:a' : 'nvm:a:unreadable';
            expect([read, localStorage.getItem(keptIn)]).toEqual(expected);
          },
        ),
        runs,
      );
    },
    PROPERTY_TIMEOUT_MS,
  );
});
