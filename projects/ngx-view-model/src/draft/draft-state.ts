import {
  computed,
  linkedSignal,
  type Signal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { type ActivitySource, announce, type Busy } from '../async/busy';
import { keepIdentity } from '../async/keep-identity';
import type { Owner } from '../core/counting/owner';
import type { OwnedState } from '../core/instance/instance';
import { isObject } from '../support/plain';
import { createComparison } from './comparison';
import { apply, differs, type Edit, rebase, record, withoutSaved } from './edits';
import { UndoWatch } from './undo-watch';

/** More keystrokes than anybody makes during one save. */
const MAX_TYPED_VALUES = 200;

/** What the source gave, or what it threw. */
type Reading = { readonly value: unknown } | { readonly error: unknown };

interface Version {
  readonly source: unknown;
  readonly edit: Edit | undefined;
  /** The source's value with the edits in it. */
  readonly value: unknown;
  /** Present while the source has only ever thrown, and nothing has been typed. */
  readonly failure?: { readonly error: unknown };
}

/** The implementation of `Draft`. All but the signals must be called untracked. */
export class DraftState implements ActivitySource, OwnedState {
  readonly isDirty: Signal<boolean>;
  readonly #owner: Owner;
  readonly #version: WritableSignal<Version>;
  readonly #undos: UndoWatch;
  readonly #isSame = createComparison();
  /** How many times it had been set when it showed each value. So `markSaved` knows what came later. */
  readonly #shownAt = new WeakMap<object, number>();
  /** The same for the latest values that were typed into a draft of one text, number or flag. */
  readonly #typedAt = new Map<unknown, number>();
  readonly #hasEdits = signal(false);
  readonly #isForgotten = signal(false);
  #sets = 0;

  constructor(source: () => unknown, owner: Owner) {
    this.#owner = owner;
    this.#version = linkedSignal<Reading, Version>({
      source: computed(() => read(source)),
      computation: (reading, previous) => {
        const last = this.#isForgotten() ? undefined : previous?.value;
        return untracked(() => this.#follow(reading, last));
      },
    });
    this.#undos = new UndoWatch(owner, this.#version);
    this.isDirty = computed(() => {
      const { edit, source: value } = this.#version();
      return differs(edit, value, this.#isSame);
    });
    owner.list(this);
  }

  owner(): Owner {
    return this.#owner;
  }

  isBusyWith(kind: Busy): boolean {
    return kind === 'editing' && this.#hasEdits();
  }

  /** It tracks, and throws if there is nothing to show but the source's error. */
  read(): unknown {
    const { value, failure } = this.#version();
    if (failure) throw failure.error;
    return value;
  }

  update(next: (current: unknown) => unknown): void {
    const { source, edit, value: before } = this.#version();
    const after = next(before);
    this.#sets++;
    if (!isObject(after)) this.#noteTyped(after);
    this.#write(source, record(edit, { before, after, source }, this.#sets, this.#isSame), after);
  }

  discard(): void {
    if (!this.#hasEdits()) return;
    const { source } = this.#version();
    this.#write(source, undefined, source);
  }

  markSaved(sent: unknown): void {
    const { source, edit, value } = this.#version();
    if (!edit) return;
    const sentAt = (isObject(sent) ? this.#shownAt.get(sent) : this.#typedAt.get(sent)) ?? Infinity;
    const left = withoutSaved(edit, sent, sentAt, this.#isSame);
    this.#write(source, left, valueAfter(value, left, source));
  }

  /** What was typed is a former user's, and so is the last value, which would stay if the source threw. */
  forget(): void {
    this.discard();
    this.#isForgotten.set(true);
  }

  #noteTyped(value: unknown): void {
    this.#typedAt.delete(value);
    this.#typedAt.set(value, this.#sets);
    const [oldest] = this.#typedAt.keys();
    if (this.#typedAt.size > MAX_TYPED_VALUES) this.#typedAt.delete(oldest);
  }

  #write(source: unknown, edit: Edit | undefined, value: unknown): void {
    this.#hasEdits.set(!!edit);
    if (edit) {
      this.#undos.start();
    } else {
      this.#undos.stop();
      this.#typedAt.clear();
    }
    if (isObject(value)) this.#shownAt.set(value, this.#sets);
    this.#version.set({ source, edit, value });
    announce(this);
  }

  #follow(reading: Reading, last: Version | undefined): Version {
    const known = last?.failure ? undefined : last;
    if ('error' in reading) {
      if (!known) return { source: undefined, edit: undefined, value: undefined, failure: reading };
      this.#owner.report(reading.error, 'listener');
      return known;
    }
    // `rebase` skips the parts that have kept their identity.
    const source = keepIdentity(known?.source, reading.value);
    if (known && Object.is(source, known.source)) return known;
    const edit =
      known?.edit && rebase(known.edit, known.source, source, this.#undos.isUndoing, this.#isSame);
    const value = valueAfter(known?.value, edit, source);
    // The source may have been given the very object that is being saved.
    if (isObject(value) && !this.#shownAt.has(value)) this.#shownAt.set(value, this.#sets);
    return { source, edit, value };
  }
}

/**
 * The source's value with the edits in it. A part whose content is as in `shown` stays the same object,
 * since signal forms know the rows of an array by identity, and would rebuild the one that has the focus.
 */
function valueAfter(shown: unknown, edit: Edit | undefined, source: unknown): unknown {
  return keepIdentity(shown, apply(edit, source));
}

function read(source: () => unknown): Reading {
  try {
    return { value: source() };
  } catch (error) {
    return { error };
  }
}
