import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { clearStoredSignals, storedSignal, type StoredSignalOptions } from 'ngx-view-model/storage';
import { child, flush } from '../../test/support';

let errors: string[];
beforeEach(() => {
  errors = [];
  const useValue = { handleError: (error: Error) => errors.push(error.message.slice(0, 7)) };
  TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue }] });
});
afterEach(() => {
  TestBed.resetTestingModule();
  localStorage.clear();
});

const item = (value: unknown, version = 1) => JSON.stringify({ format: 1, version, value });
const stored = <T>(initial: T, options: StoredSignalOptions<T> = {}, name = 'a') =>
  storedSignal(name, initial, { injector: child(), ...options });

describe('after the application has changed the storage itself', () => {
  beforeEach(() => localStorage.setItem('nvm:a', item(['former'])));

  it.each<[() => void, string[]]>([
    [() => localStorage.clear(), ['new']],
    [() => localStorage.setItem('nvm:a', item(['other'])), ['other', 'new']],
  ])('an update starts from what is stored (%#)', async (change, expected) => {
    const cart = stored<string[]>([]);
    cart.update((all) => [...all, 'pending']);
    change();
    await (cart.update((all) => [...all, 'new']), flush());
    expect([cart(), localStorage.getItem('nvm:a')]).toEqual([expected, item(expected)]);
  });

  it('neither a pending save nor an ended owner brings the value back', async () => {
    const injector = child();
    const [cart, ended] = [stored<string[]>([]), stored<string[]>([], { injector })];
    injector.destroy();
    cart.update((all) => [...all, 'pending']);
    localStorage.clear();
    await flush();
    ended.set(['former']);
    expect([cart(), localStorage.length]).toEqual([[], 0]);
  });
});

it.each([item(7, 2), '{"format":2}'])('the newer item %s stays in place', async (text) => {
  const count = stored<number | undefined>(0);
  localStorage.setItem('nvm:a', text);
  for (const value of [1, undefined, 2]) await (count.set(value), flush());
  expect([count(), { ...localStorage }]).toEqual([2, { 'nvm:a': text }]);
  expect(errors).toEqual(['NVM0704', 'NVM0711']);
});

it('an initial value that was changed in place is still the first one', () => {
  const shared = { lines: [] as string[] };
  const cart = stored(shared);
  cart.update((value) => (value.lines.push('mug'), value));
  clearStoredSignals({ injector: child() });
  expect([cart(), stored(shared, {}, 'b')()]).toEqual([{ lines: [] }, { lines: [] }]);
});

describe('in a full storage', () => {
  const text = (length: number) => 'x'.repeat(length);
  async function write(items: Record<string, string>, value: string): Promise<string[]> {
    const storage = {
      get length() {
        return Object.keys(items).length;
      },
      key: (index: number) => Object.keys(items)[index],
      getItem: (name: string) => items[name] ?? null,
      removeItem: (name: string) => void Reflect.deleteProperty(items, name),
      setItem(name: string, next: string) {
        if (Object.values({ ...items, [name]: next }).join('').length > 1000)
          throw new DOMException('No room', 'QuotaExceededError');
        items[name] = next;
      },
    };
    await (stored('', { storage }).set(value), flush());
    return Object.keys(items).sort();
  }
  const [older, newer, backup] = [
    'nvm:$history/z/["n"]',
    'nvm:$history/b/["n"]',
    'nvm:b:unreadable',
  ];
  const crowded = () => ({
    'nvm:$history': item([
      ['z', []],
      ['b', []],
    ]),
    [newer]: text(250),
    [older]: text(250),
    [backup]: text(300),
    foreign: text(100),
  });

  it.each<[number, string[], string[]]>([
    [100, [newer, 'nvm:a', backup], []],
    [700, ['nvm:a'], ['NVM0712']],
    [2000, [newer, older, backup], ['NVM0705']],
  ])('a value of %i characters displaces only what it must', async (length, names, codes) => {
    expect(await write(crowded(), text(length))).toEqual(['foreign', 'nvm:$history', ...names]);
    expect(errors).toEqual(codes);
  });

  it.each<[number, string[], string[]]>([
    [100, ['nvm:a', 'nvm:a:unreadable'], ['NVM0704']],
    [500, ['nvm:a'], ['NVM0704', 'NVM0712']],
  ])('a value of %i characters replaces a large unreadable item', async (length, names, codes) => {
    const items = { 'nvm:a': text(700) };
    expect([await write(items, text(length)), errors]).toEqual([names, codes]);
    expect(items['nvm:a']).toBe(item(text(length)));
  });
});

it('a clearing spares the keys and copies of a name, and no other name that starts like it', () => {
  const spared = ['', ':7', ':-1.5', ':"a:b"', ':["a",1]', ':unreadable', ':7:unreadable:2'];
  for (const end of [...spared, ':7:cart', ':2024-draft', ':nullable', ':-x', 's']) {
    localStorage.setItem(`nvm:user${end}`, item(1));
  }
  clearStoredSignals({ except: ['user'], injector: child() });
  expect(Object.keys(localStorage)).toEqual(spared.map((end) => `nvm:user${end}`));
});

it('a clearing removes every unreadable copy from a storage that cannot list its items', async () => {
  const items = new Map<string, string>();
  const storage = {
    getItem: (name: string) => items.get(name) ?? null,
    setItem: (name: string, text: string) => void items.set(name, text),
    removeItem: (name: string) => void items.delete(name),
  };
  const draft = stored('', { storage });
  for (const text of ['x', 'y', 'z']) await (items.set('nvm:a', text), draft.set(text), flush());
  expect(items.size).toBe(4);
  // A full storage drops the oldest copy first.
  items.delete('nvm:a:unreadable:1');
  clearStoredSignals({ injector: child() });
  expect([...items]).toEqual([]);
});

it('a clearing ends in a storage that gives a text for every name', () => {
  const storage = { getItem: () => item(1), setItem: jest.fn(), removeItem: jest.fn() };
  const count = stored(0, { storage });
  clearStoredSignals({ injector: child() });
  expect([count(), errors]).toEqual([0, []]);
});

it('a value that never fitted goes when another tab clears its storage, and no other', async () => {
  const [cart, draft] = [stored(''), stored('', { storage: 'session' })];
  const setItem = jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('No room', 'QuotaExceededError');
  });
  await (cart.set('former'), draft.set('mine'), flush());
  setItem.mockRestore();
  window.dispatchEvent(new StorageEvent('storage', { key: null, storageArea: localStorage }));
  expect([cart(), draft()]).toEqual(['', 'mine']);
});

describe('of two signals for one item with different versions,', () => {
  it("the older does not overwrite the newer one's write of the same tick", async () => {
    const [older, newer] = [stored(0), stored(0, { version: 2, migrate: Number })];
    await (newer.set(2), older.set(1), flush());
    expect([localStorage.getItem('nvm:a'), errors]).toEqual([item(2, 2), ['NVM0704', 'NVM0711']]);
  });

  it("a migrate that changes its argument leaves the older one's value alone", async () => {
    const migrate = (old: { price: number }) => ((old.price *= 100), old);
    const [older, newer] = [stored({ price: 0 }), stored({ price: 0 }, { version: 2, migrate })];
    await (older.set({ price: 1 }), flush());
    expect([older(), newer()]).toEqual([{ price: 1 }, { price: 100 }]);
    expect(localStorage.getItem('nvm:a')).toBe(item({ price: 1 }));
  });
});
