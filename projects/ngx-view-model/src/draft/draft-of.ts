import { linkedSignal, type Signal, untracked, type WritableSignal } from '@angular/core';
import { ownerOf } from '../core/counting/owner';
import { invalidOption } from '../errors/state-errors';
import type { InjectorOption } from '../support/context';
import { intercept } from '../support/intercept';
import { DraftState } from './draft-state';

/** A writable signal for a form. It follows its source, except where the user has changed it. */
export interface Draft<T> extends WritableSignal<T> {
  /** Whether any part differs from the source's. */
  readonly isDirty: Signal<boolean>;
  /** Drops all changes. */
  discard(): void;
  /**
   * Call it when a save has succeeded, with the value that was read from the draft for that save. The
   * parts that are still as in `sent` follow the source again. What was typed during the save stays.
   */
  markSaved(sent: T): void;
}

const STATES = /* @__PURE__ */ new WeakMap<object, DraftState>();

/**
 * Makes a draft of a value, so that reloading a query does not wipe what the user has typed. Plain
 * objects are merged field by field. An array, a date or any other object is one value. A draft is in
 * memory, and does not survive a reload of the page.
 *
 * @example
 * ```ts
 * readonly profile = query({ loader: () => this.api.profile() });
 * readonly draft = draftOf(() => this.profile.value() ?? { name: '', email: '' });
 * readonly form = form(this.draft);
 * ```
 */
export function draftOf<T>(source: () => T, options: InjectorOption = {}): Draft<T> {
  if (typeof source !== 'function') {
    throw invalidOption(
      'draftOf',
      'its source',
      source,
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
        'a function, such as () => this.profile.value()',
    );
  }
  const state = new DraftState(source, ownerOf(options));
  const value = intercept(
    linkedSignal(() => state.read()),
    (next) => state.update(next),
  );
  const draft = Object.assign(value as WritableSignal<T>, {
    isDirty: state.isDirty,
    discard: (): void => untracked(() => state.discard()),
    markSaved: (sent: T): void => untracked(() => state.markSaved(sent)),
  });
  STATES.set(draft, state);
  return draft;
}

export function draftBehind(value: unknown): DraftState | undefined {
  return STATES.get(value as object);
}
