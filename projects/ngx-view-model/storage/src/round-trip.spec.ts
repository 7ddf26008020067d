import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { storedSignal, type StoredSignalOptions } from 'ngx-view-model/storage';
import { z } from 'zod';
import { PROPERTY_TIMEOUT_MS, runs } from '../../test/sequences';
import { child } from '../../test/support';

type Options = StoredSignalOptions<unknown>;

let errors: string[];
beforeEach(() => {
  errors = [];
  const useValue = { handleError: (error: unknown) => errors.push(String(error)) };
  TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue }] });
});
afterEach(() => localStorage.clear());

/** The item is forgotten with its last signal, so each call reads the storage as a reload does. */
function visit(initial: unknown, options: Options = {}, ...writes: unknown[]): unknown {
  const injector = child();
  const value = storedSignal('a', initial, { ...options, injector });
  for (const written of writes) value.set(written);
  injector.destroy();
  return value();
}
const seed = (value: unknown) =>
  localStorage.setItem('nvm:a', JSON.stringify({ format: 1, version: 1, value }));
const dates = {
  stringify: JSON.stringify,
  parse: (text: string) =>
    JSON.parse(text, (_, it) =>
      typeof it === 'string' && /^\d{4}-.*Z$/.test(it) ? new Date(it) : it,
    ),
};
class Money {
  readonly #cents = 5;
  cents = () => this.#cents;
}
class Point {
  x = 1;
}

describe('filling in', () => {
  const payment = z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('card'), number: z.string() }),
    z.strictObject({ kind: z.literal('cash') }),
  ]);
  const [card, cash] = [{ kind: 'card', number: '' }, { kind: 'cash' }];
  const view = z.object({ a: z.number(), b: z.number() });

  it.each<[string, unknown, unknown, unknown, Options?]>([
    [
      'adds a nested field',
      { v: { w: { a: 1 } } },
      { v: { w: { a: 0, b: 0 } } },
      { v: { w: { a: 1, b: 0 } } },
      {},
    ],
    [
      'leaves a record alone',
      { r: { x: 1 }, s: {} },
      { r: { y: 0 }, s: { y: 0 } },
      { r: { x: 1 }, s: {} },
      {},
    ],
    ['leaves another variant alone', cash, card, cash, { schema: payment }],
    [
      'adds a nested field beside another variant',
      { payment: cash, view: { a: 1 } },
      { payment: card, view: { a: 0, b: 0 } },
      { payment: cash, view: { a: 1, b: 0 } },
      { schema: z.object({ payment, view }) },
    ],
  ])('%s', (_title, stored, initial, expected, options) => {
    seed(stored);
    expect([visit(initial, options), errors]).toEqual([expected, []]);
  });

  it('does not bring back what was removed, and still adds what is new', () => {
    const initial = { note: 'x', tags: { a: 1, b: 2 } };
    visit(initial, {}, { note: undefined, tags: { b: 2 } });
    expect(localStorage.getItem('nvm:a')).toBe(
      '{"format":1,"version":1,"value":{"tags":{"b":2}},"absent":[["note"],["tags","a"]]}',
    );
    expect([visit({ ...initial, size: 1 }), errors]).toEqual([{ tags: { b: 2 }, size: 1 }, []]);
  });
});

describe('a value that would come back changed', () => {
  it.each<[unknown, RegExp, Options]>([
    [{ at: new Date(0) }, /value.at is an instance of Date, and would come back as a string/, {}],
    [[new Point()], /value.0 is an instance of Point/, {}],
    [[undefined], /value.0 is undefined, and would come back as null/, {}],
    [-0, /value is -0/, {}],
    [{ toJSON: () => 1 }, /as a number/, {}],
    [Object.assign([1], { total: 1 }), /value.total/, {}],
    [new Set([1]), /instance of Set/, { codec: JSON }],
    [-1, /schema refused it/, { schema: z.number().min(0) }],
    [{ a: 1, b: 2 }, /value.b is a number/, { schema: z.object({ a: z.number() }) }],
  ])('is reported, and stored all the same (%#)', (value, reason, options) => {
    visit(null, options, value);
    expect(errors).toEqual([expect.stringMatching(`NVM0710: nvm:a .*${reason.source}.*codec`)]);
    expect(localStorage.getItem('nvm:a')).toBe(JSON.stringify({ format: 1, version: 1, value }));
  });

  it.each<Options>([{ codec: dates }, { schema: z.coerce.date() }])(
    'is no fault if the signal restores it (%#)',
    (options) => {
      visit(null, options, new Date(5));
      expect([visit(null, options), errors]).toEqual([new Date(5), []]);
    },
  );
});

it.each([
  [1000, []],
  [200_000, [expect.stringContaining('NVM0706')]],
])('a value that is %i levels deep is stored or reported', (depth, expected) => {
  let value: unknown = 1;
  for (let level = 0; level < depth; level++) value = [value];
  visit(null, {}, value);
  expect([errors, localStorage.length]).toEqual([expected, 1 - expected.length]);
});

it.each<[string, Options]>([
  ['JSON', {}],
  ['a codec', { codec: dates }],
  ['a schema', { schema: z.json() }],
  ['a codec and a schema', { codec: dates, schema: z.union([z.date(), z.json()]) }],
])(
  'with %s, any value is read back as it was written, or is reported at the write',
  (_title, options) => {
    const key = fc.constantFrom('a', 'b', 'c');
    const odd = fc.constantFrom(
      undefined,
      -0,
      NaN,
      new Date(0),
      new Point(),
      new Money(),
      new Set(),
    );
    const plain = fc.anything({ key, values: [fc.integer(), fc.string(), fc.constant(null)] });
    const any = fc.anything({ key, values: [fc.integer(), odd], withSparseArray: true });
    const value = fc.oneof(fc.tuple(plain, fc.constant(true)), fc.tuple(any, fc.constant(false)));
    let visits = 0;
    fc.assert(
      fc.property(plain, value, (initial, [written, isPlain]) => {
        errors = [];
        localStorage.clear();
        // A value that could not be saved stays in memory, so each run has a storage of its own.
        const prefix = `${visits++}/`;
        const storage = {
          getItem: (name: string) => localStorage.getItem(prefix + name),
          setItem: (name: string, text: string) => localStorage.setItem(prefix + name, text),
          removeItem: (name: string) => localStorage.removeItem(prefix + name),
        };
        visit(initial, { ...options, storage }, written);
        if (errors.length && !isPlain)
          expect(errors).toEqual([expect.stringMatching(/NVM07(06|10): nvm:a/)]);
        else
          expect([visit(initial, { ...options, storage: { ...storage } }), errors]).toEqual([
            written,
            [],
          ]);
      }),
      runs,
    );
  },
  PROPERTY_TIMEOUT_MS,
);
