import fc from 'fast-check';
import { urlSignal, type UrlSignalOptions } from 'ngx-view-model/router';
import { BrowserTab } from '../../test/browser-tab';
import { PROPERTY_TIMEOUT_MS, runs } from '../../test/sequences';
import { child } from '../../test/support';

afterEach(() => jest.useRealTimers());
const open = (url: string) => new BrowserTab(url, [{ path: '**', children: [] }]).load();
const read = (initial: unknown, options = {}) =>
  urlSignal('v', initial, { injector: child(), ...options });

it.each<[string, unknown, unknown]>([
  ['v', false, true],
  ['v=', false, true],
  ['v=9007199254740993', 1, 1],
  ['v=-9007199254740993.0', 1, 1],
  ['v=9007199254740992', 1, 2 ** 53],
  ['v=1e21', 1, 1e21],
  ['v=1e-999', 1, 1],
  ['v=0.00', 1, 0],
])('?%s, with the initial value %j, gives %j', async (query, initial, expected) => {
  await open(`/?${query}`);
  expect(read(initial)()).toBe(expected);
});

it.each<[unknown, unknown]>([
  [[], [1, 2]],
  ['all', null],
  [1, NaN],
  [1, '2'],
  ['', '\ud800'],
])('reports, once, that a signal of %j would not give %p back', async (initial, value) => {
  const tab = await open('/');
  const signal = read(initial);
  for (let round = 0; round < 2; round++) await tab.do(() => signal.set(value));
  expect([signal(), tab.errors.map(String)]).toEqual([
    value,
    [expect.stringMatching(/NVM0708: urlSignal\('v'\).*parse/)],
  ]);
});

it('gives a true initial value after that was changed in place', async () => {
  const tab = await open('/');
  const tags = urlSignal<string[]>('v', [], { injector: child() });
  await tab.do(() => tags.update((all) => (all.push('a'), [...all])));
  await tab.go('/');
  expect(tags()).toEqual([]);
});

it('writes a value that equals what a shared initial value was changed to', async () => {
  const tab = await open('/');
  const shared: string[] = [];
  const tags = () => urlSignal('v', shared, { injector: child() });
  await tab.do(() => tags().update((all) => (all.push('a'), [...all])));
  await tab.go('/');
  await tab.do(() => tags().set(['a']));
  expect([tab.url, tab.errors]).toEqual(['/?v=a', []]);
});

class Range {
  readonly describe = () => `${this.from} to ${this.to}`;
  constructor(
    readonly from: number,
    readonly to = 0,
  ) {}
}

it.each<[string, object, unknown, unknown]>([
  [
    'a Set',
    {
      parse: (text: string) => new Set(text.split(',')),
      serialize: (set: Set<string>) => [...set].sort().join(),
    },
    new Set(['b', 'a']),
    new Set(['a,b']),
  ],
  [
    'a Map',
    {
      parse: (text: string) => new Map([[text, 1]]),
      serialize: (map: Map<string, number>) => [...map.keys()].join(),
    },
    new Map([['a', 1]]),
    new Map([['a', 2]]),
  ],
  [
    'an instance',
    { parse: (text: string) => new Range(+text), serialize: ({ from }: Range) => String(from) },
    new Range(1),
    new Range(1, 2),
  ],
  [
    'a Set in a plain object',
    {
      parse: (text: string) => ({ tags: new Set(text.split(',')) }),
      serialize: ({ tags }: { tags: Set<string> }) => [...tags].join(),
    },
    { tags: new Set(['a', 'b']) },
    { tags: new Set(['a,b']) },
  ],
  [
    'an instance in an array',
    {
      parse: (text: string) => [new Range(+text)],
      serialize: ([{ from }]: Range[]) => String(from),
    },
    [new Range(1)],
    [new Range(1, 2)],
  ],
  [
    'an object with a field that is undefined',
    { parse: JSON.parse, serialize: JSON.stringify },
    { a: 1, b: undefined },
    { a: 1, b: [undefined] },
  ],
])('reports %s only if serialize loses a part of it', async (_title, options, whole, lossy) => {
  const tab = await open('/');
  const signal = read(null, options);
  await tab.do(() => signal.set(whole));
  expect(tab.errors).toEqual([]);
  await tab.do(() => signal.set(lossy));
  expect(tab.errors.map(String)).toEqual([expect.stringContaining('NVM0708')]);
});

it(
  'reads after a reload what was written, or has reported that it would not, for each codec',
  async () => {
    const anything = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.double(),
      fc.boolean(),
      fc.constant(null),
    );
    const days: UrlSignalOptions<Date | null> = {
      parse: (text) => new Date(text),
      serialize: (date) => date!.toISOString().slice(0, 10),
    };
    const json = fc.jsonValue().map((value) => ({ value }));
    const cases = fc.oneof(
      fc.tuple(fc.constantFrom<unknown>('', 'all', 0, 7, true, false), anything, fc.constant({})),
      fc.tuple(
        fc.constantFrom([], ['a']),
        fc.array(fc.oneof(fc.string(), fc.nat())),
        fc.constant({}),
      ),
      fc.tuple(
        fc.constant({}),
        json,
        fc.constant({ parse: JSON.parse, serialize: JSON.stringify }),
      ),
      fc.tuple(
        fc.constant(null),
        fc.nat(100).map((hours) => new Date(hours * 21_600_000)),
        fc.constant(days),
      ),
    );
    const tab = await open('/');
    await fc.assert(
      fc.asyncProperty(cases, async ([initial, value, options]) => {
        tab.errors.length = 0;
        await tab.do(() => read(initial, options).set(value));
        await tab.load();
        const isSame = (() => {
          try {
            expect(read(initial, options)()).toEqual(value);
            return true;
          } catch {
            return false;
          }
        })();
        expect(tab.errors.map(String)).toEqual(isSame ? [] : [expect.stringContaining('NVM0708')]);
      }),
      runs,
    );
  },
  PROPERTY_TIMEOUT_MS,
);
