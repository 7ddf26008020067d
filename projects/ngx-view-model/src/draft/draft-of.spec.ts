import { Component, Injectable, input, isWritableSignal, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { form } from '@angular/forms/signals';
import {
  activityOf,
  asyncState,
  command,
  createViewModelHolder,
  draftOf,
  injectKey,
  injectViewModel,
  optimistic,
  provideViewModelConfig,
  query,
  Sharing,
  ViewModelRegistry,
} from 'ngx-view-model';
import { NEVER, of } from 'rxjs';
import { manual } from '../../test/manual-work';
import { mountPage } from '../../test/on-push-page';
import { child, mount, render } from '../../test/support';

function setUp<T>(first: T) {
  const source = signal(first);
  const draft = draftOf(source);
  const type = (fields: Partial<T>) => draft.update((it) => ({ ...it, ...fields }));
  return { source, draft, type, shown: () => [draft(), draft.isDirty()] };
}

describe('draftOf', () => {
  it('follows its source, except in the fields that the user has changed, at any depth', () => {
    const { source, draft, shown } = setUp({ name: 'a', home: { street: 's', town: 't' } });
    expect([isWritableSignal(draft), draft() === source(), draft.isDirty()]).toEqual([
      true,
      true,
      false,
    ]);
    draft.update((it) => ({ ...it, home: { ...it.home, street: 'typed' } }));
    source.set(Object.freeze({ name: 'b', home: Object.freeze({ street: 'S', town: 'T' }) }));
    expect(shown()).toEqual([{ name: 'b', home: { street: 'typed', town: 'T' } }, true]);
    draft.discard();
    expect(shown()).toEqual([source(), false]);
  });

  it('takes an array or a date for one value, compared by content, and a file by identity', () => {
    const file = new File([], 'a');
    const { source, type, shown } = setUp({ tags: [{ a: 1 }], day: new Date(1), file });
    type({ tags: [{ a: 1 }], day: new Date(1) });
    expect(shown()[1]).toBe(false);
    type({ file: new File([], 'a') });
    expect(shown()[1]).toBe(true);
    type({ tags: [{ a: 2 }], file });
    source.set({ tags: [{ a: 1 }, { a: 3 }], day: new Date(2), file });
    expect(shown()).toEqual([{ tags: [{ a: 2 }], day: new Date(2), file }, true]);
  });

  it.each(['user', 'source'])('follows again where the %s has made the two equal', (who) => {
    const { source, type, shown } = setUp({ name: 'a' });
    type({ name: 'b' });
    if (who === 'user') type({ name: 'a' });
    else source.set({ name: 'b' });
    expect(shown()[1]).toBe(false);
    source.set({ name: 'c' });
    expect(shown()).toEqual([{ name: 'c' }, false]);
  });

  it('keeps a field that the user has added or removed', () => {
    const { source, draft, shown } = setUp<Record<string, number>>({ a: 1, b: 1 });
    draft.set({ a: 1, c: 1 });
    source.set({ a: 2, b: 2, d: 2 });
    expect(shown()).toStrictEqual([{ a: 2, c: 1, d: 2 }, true]);
  });

  it('keeps an edited field that the source drops, and follows one that both have dropped', () => {
    const { source, draft, shown } = setUp<Record<string, number>>({ a: 1, b: 1, c: 1 });
    draft.set({ a: 2, c: 1 });
    source.set({});
    expect(shown()).toStrictEqual([{ a: 2 }, true]);
    source.set({ b: 3 });
    expect(shown()).toStrictEqual([{ a: 2, b: 3 }, true]);
  });

  it('keeps the rows of an array that a reload has not changed', () => {
    const { source, draft } = setUp({ name: 'a', rows: [{ text: 'x' }] });
    const { rows } = draft();
    source.set({ name: 'b', rows: [{ text: 'x' }] });
    expect(draft().rows).toBe(rows);
  });

  it('compares no untouched part at a keystroke', () => {
    let reads = 0;
    const watched = () =>
      Object.defineProperty({}, 'text', { enumerable: true, get: () => (reads++, 'x') });
    const load = (version: number) => ({
      version,
      name: '',
      other: watched(),
      rows: [watched(), {}],
    });
    const { source, draft, type } = setUp(load(1));
    const typeInRow = (text: string) => type({ rows: [draft().rows[0], { text }] });
    typeInRow('a');
    source.set({ ...load(2), rows: [watched(), { text: 'theirs' }, {}].slice(0, 2) });
    expect(draft.isDirty()).toBe(true);
    reads = 0;
    for (const text of ['ab', 'abc']) {
      type({ name: text });
      typeInRow(text);
      expect(draft.isDirty()).toBe(true);
    }
    expect(reads).toBe(0);
  });
});

describe('a source with no value', () => {
  type Person = { name?: string; town?: string } | undefined;

  it('is merged with what was typed before it came', () => {
    const { source, type, shown } = setUp<Person>(undefined);
    expect(shown()).toEqual([undefined, false]);
    type({ name: 'typed' });
    source.set({ name: 'a', town: 't' });
    expect(shown()).toEqual([{ name: 'typed', town: 't' }, true]);
  });

  it('leaves an edited object whole until it has one again', () => {
    const { source, type, shown } = setUp<Person>({ name: 'a', town: 't' });
    type({ name: 'typed' });
    source.set(undefined);
    expect(shown()).toEqual([{ name: 'typed', town: 't' }, true]);
    source.set({ name: 'b', town: 'u' });
    expect(shown()).toEqual([{ name: 'typed', town: 'u' }, true]);
  });
});

describe('markSaved', () => {
  it.each(['before', 'after'])(
    'keeps only what was typed since, if the source changes %s it',
    (when) => {
      const { source, draft, type, shown } = setUp({ name: 'a', town: 't', isOn: false });
      type({ name: ' b ', town: 'u', isOn: true });
      const sent = draft();
      type({ town: 'uv', isOn: false });
      const saved = { name: 'b', town: 'u', isOn: true };
      if (when === 'before') source.set(saved);
      draft();
      draft.markSaved(sent);
      if (when === 'after') source.set(saved);
      expect(shown()).toEqual([{ name: 'b', town: 'uv', isOn: false }, true]);
    },
  );

  it.each([
    ['a', 'b'],
    [{ home: { town: 't' } }, { home: null }],
  ])('keeps %j when it is put back during the save of %j', (old, typed) => {
    const { source, draft, shown } = setUp<unknown>(old);
    draft.set(typed);
    const sent = draft();
    draft.set(old);
    source.set(typed);
    draft();
    draft.markSaved(sent);
    expect(shown()).toEqual([old, true]);
  });

  it('keeps an object that is removed and put back as it was, during the save of its field', () => {
    const { source, draft, type, shown } = setUp<{ home: object | null }>({ home: { town: 't' } });
    type({ home: { town: 'u' } });
    const sent = draft();
    type({ home: null });
    type({ home: { town: 't' } });
    source.set(sent);
    draft.markSaved(sent);
    expect(shown()).toEqual([{ home: { town: 't' } }, true]);
  });

  it('follows the source where that has become what was typed during the save', () => {
    const { source, draft, type } = setUp({ name: 'a' });
    type({ name: 'b' });
    const sent = draft();
    type({ name: 'B' });
    source.set({ name: 'B' });
    draft.markSaved(sent);
    source.set({ name: 'z' });
    expect(draft()).toEqual({ name: 'z' });
  });

  it('is not needed to keep a new object whose optimistic save fails', async () => {
    const injector = child();
    const state = asyncState<{ home: object | null }>({ initial: { home: null }, injector });
    const draft = draftOf(state.value, { injector });
    draft.set({ home: { town: 't' } });
    const saving = optimistic(
      state,
      () => ({ home: { town: 't' } }),
      () => Promise.reject('no'),
    );
    expect(draft.isDirty()).toBe(false);
    await saving.catch(String);
    expect([draft(), draft.isDirty()]).toEqual([{ home: { town: 't' } }, true]);
  });

  it('does not bring back a change that was undone before the save', () => {
    const { source, draft, type, shown } = setUp({ isOn: false });
    type({ isOn: true });
    type({ isOn: false });
    source.set({ isOn: true });
    draft.markSaved(draft());
    expect(shown()).toEqual([{ isOn: true }, false]);
  });

  it.each(['fails', 'succeeds'])(
    'is not needed to keep an edit whose optimistic save %s',
    async (end) => {
      const [injector, write] = [child(), manual()];
      const state = asyncState({ initial: { name: 'a' }, injector });
      const draft = draftOf(state.value, { injector });
      draft.set({ name: 'b' });
      optimistic(
        state,
        () => ({ name: 'b' }),
        () => write.work(0),
      ).catch(String);
      expect(draft.isDirty()).toBe(false);
      await (end === 'fails' ? write.calls[0].reject('no') : write.calls[0].resolve(null));
      expect([draft(), draft.isDirty()]).toEqual([{ name: 'b' }, end === 'fails']);
      await optimistic(asyncState({ injector }), String, () => Promise.reject('other')).catch(
        String,
      );
      state.setData({ name: 'c' });
      expect(draft()).toEqual({ name: end === 'fails' ? 'b' : 'c' });
    },
  );
});

describe('a write that is undone', () => {
  /** A draft with the name `b`, whose optimistic save is open. */
  function saving() {
    const [injector, writes] = [child(), manual()];
    const state = asyncState({ initial: { name: 'a', likes: 0 }, injector });
    const draft = draftOf(() => ({ name: state.value()?.name }), { injector });
    const save = (fields: object, target = state) =>
      void optimistic(
        target,
        (it) => ({ ...it, ...fields }),
        () => writes.work(0),
      ).catch(String);
    draft.set({ name: 'b' });
    save({ name: 'b' });
    const shown = () => [draft().name, draft.isDirty()];
    expect(shown()).toEqual(['b', false]);
    return { state, draft, save, shown, writes: writes.calls };
  }

  it.each([
    ['another state', 'a'],
    ['another state', 'c'],
    ['another field', 'a'],
  ])(
    'brings no saved edit back if it was to %s, and the source then has %s',
    async (place, name) => {
      const { state, save, shown, writes } = saving();
      const other = asyncState({ initial: { name: '', likes: 0 }, injector: child() });
      save({ likes: 1 }, place === 'another state' ? other : state);
      await writes[1].reject('no');
      await writes[0].resolve(null);
      state.setData({ name, likes: 0 });
      render();
      expect(shown()).toEqual([name, false]);
    },
  );

  it('brings no edit back that the source has moved on from', async () => {
    const { state, save, shown, writes } = saving();
    await writes[0].resolve(null);
    state.setData({ name: 'c', likes: 0 });
    expect(shown()).toEqual(['c', false]);
    save({ name: 'b' });
    await writes[1].reject('no');
    expect(shown()).toEqual(['c', false]);
  });

  it('brings back an edit that was typed again during the save', async () => {
    const { draft, shown, writes } = saving();
    for (const name of ['bc', 'b']) draft.set({ name });
    await writes[0].reject('no');
    expect(shown()).toEqual(['b', true]);
  });

  it('brings back the edit of a second save, after the first was marked as saved', async () => {
    const { draft, save, shown, writes } = saving();
    const sent = draft();
    draft.set({ name: 'bc' });
    save({ name: 'bc' });
    await writes[0].resolve(null);
    draft.markSaved(sent);
    expect(shown()).toEqual(['bc', false]);
    await writes[1].reject('no');
    expect(shown()).toEqual(['bc', true]);
  });

  it('brings back the edit of a draft whose source is an input', async () => {
    @Component({ selector: 'vm-name', template: '{{ draft() }} {{ draft.isDirty() }}' })
    class NameField {
      readonly name = input<string>();
      readonly draft = draftOf(this.name);
    }
    const state = asyncState({ initial: 'a', injector: child() });
    @Component({ imports: [NameField], template: '<vm-name [name]="name()" />' })
    class Page {
      readonly name = state.value;
      readonly field = viewChild.required(NameField);
    }
    const { host, element, text } = await mount(Page);
    const write = manual();
    host.field().draft.set('b');
    optimistic(
      state,
      () => 'b',
      () => write.work(0),
    ).catch(String);
    render();
    expect(element.textContent).toBe('b false');
    expect(await text(() => write.calls[0].reject('no'))).toBe('b true');
  });

  it("may be cancelled by the very read of the draft's source", () => {
    class Vm {
      readonly name = asyncState({ initial: 'a' });
      readonly save = command(
        () =>
          optimistic(
            this.name,
            () => 'b',
            () => NEVER,
          ),
        { whenDisposed: 'cancel' },
      );
    }
    const onError = jest.fn();
    const injector = child([provideViewModelConfig({ onError })]);
    const vm = injectViewModel(Vm, { injector });
    const isStale = signal(false);
    const read = () => (isStale() && vm.refresh(), vm().name.value());
    const draft = draftOf(read, { injector });
    draft.set('typed');
    const { name, save } = vm();
    void save();
    isStale.set(true);
    expect([draft(), activityOf(name).isRunning(), onError.mock.calls]).toEqual([
      'typed',
      false,
      [],
    ]);
  });
});

describe('a draft in a signal form', () => {
  it('keeps the field of an edited row through its save and a reload', () => {
    const load = (name: string, text: string) => ({ name, rows: [{ text }] });
    const { source, draft } = setUp(load('a', 'x'));
    const fields = form(draft, { injector: child() });
    const row = fields.rows[0];
    row.text().value.set('typed');
    const sent = draft();
    source.set(load('a', 'typed'));
    draft.markSaved(sent);
    expect(fields.rows[0] === row).toBe(true);
    source.set(load('b', 'typed'));
    expect([fields.rows[0] === row, fields.name().value(), draft.isDirty()]).toEqual([
      true,
      'b',
      false,
    ]);
  });
});

describe('a draft in a view model', () => {
  @Injectable()
  class NoteVm {
    static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 60_000 });
    readonly key = injectKey<string>();
    readonly note = query({ loader: () => of(`note ${this.key}`) });
    readonly draft = draftOf(() => this.note.value() ?? '');
  }

  it('works with ngModel under an OnPush parent, and stays with its key', async () => {
    class Page {
      readonly key = signal('a');
      readonly vm = injectViewModel(NoteVm, { key: this.key });
    }
    const template = '<input [(ngModel)]="vm().draft" />{{ vm().draft.isDirty() }}';
    const { page, text, element } = await mountPage(Page, template, { imports: [FormsModule] });
    const box = element.querySelector('input')!;
    const after = async (change: () => unknown) => (await text(change), [await text(), box.value]);
    const type = () => ((box.value = 'typed'), box.dispatchEvent(new Event('input')));
    expect(await after(type)).toEqual(['true', 'typed']);
    expect(await after(() => page.vm().note.setData('theirs'))).toEqual(['true', 'typed']);
    expect(await after(() => page.key.set('b'))).toEqual(['false', 'note b']);
    expect(await after(() => page.key.set('a'))).toEqual(['true', 'typed']);
  });

  it('forgets what was typed when it is evicted', () => {
    const holder = createViewModelHolder({ injector: child() });
    const { draft } = holder.get(NoteVm, { key: 'a' });
    draft.set('secret');
    holder.dispose();
    render();
    TestBed.inject(ViewModelRegistry).evictAll();
    expect([draft(), draft.isDirty()]).toEqual(['', false]);
  });

  it('forgets its last value too, if its source throws after the eviction', () => {
    class Vm extends NoteVm {
      readonly shout = draftOf(() => this.note.value()!.toUpperCase());
    }
    const holder = createViewModelHolder({ injector: child() });
    const { shout } = holder.get(Vm, { key: 'a' });
    expect(shout()).toBe('NOTE A');
    holder.dispose();
    render();
    TestBed.inject(ViewModelRegistry).evictAll();
    expect(shout).toThrow(TypeError);
  });
});

describe('bad input', () => {
  it.each([undefined, { name: 'a' }, 'text'])('refuses the source %p', (source) => {
    expect(() => draftOf(source as never)).toThrow(/NVM0106: draftOf.*a function/);
  });

  it('keeps what was typed while the source throws, and reports that', () => {
    const onError = jest.fn();
    const injector = child([provideViewModelConfig({ onError })]);
    const json = signal('{');
    const draft = draftOf(() => JSON.parse(json()), { injector });
    expect(draft).toThrow(SyntaxError);
    json.set('{"a":1,"b":1}');
    draft.update((it) => ({ ...it, a: 2 }));
    json.set('[');
    expect([draft(), draft.isDirty(), onError.mock.calls.length]).toEqual([
      { a: 2, b: 1 },
      true,
      1,
    ]);
    json.set('{"a":3,"b":3}');
    expect(draft()).toEqual({ a: 2, b: 3 });
  });

  it('takes a field named __proto__ for plain data', () => {
    const { source, draft } = setUp(JSON.parse('{"a":1}'));
    draft.set(JSON.parse('{"a":1,"__proto__":{"isAdmin":true}}'));
    source.set({ a: 2 });
    expect(JSON.stringify(draft())).toBe('{"a":2,"__proto__":{"isAdmin":true}}');
    expect([draft().isAdmin, ({} as { isAdmin?: boolean }).isAdmin]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('does not hang on cyclic or very deep values', () => {
    const cyclic = (name: string) => {
      const nodes = Array.from({ length: 30 }, (): Record<string, unknown> => ({ name }));
      for (const node of nodes) Object.assign(node, nodes);
      return nodes[0];
    };
    let deep: Record<string, unknown> = {};
    for (let level = 0; level < 50_000; level++) deep = { deep };
    const { source, draft } = setUp(cyclic('a'));
    draft.set({ ...cyclic('typed'), deep });
    source.set(cyclic('b'));
    expect([draft()['name'], draft.isDirty()]).toEqual(['typed', true]);
    draft.markSaved(draft());
    expect(draft()['name']).toBe('b');
  });
});
