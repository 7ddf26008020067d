import { linkedSignal, type Signal, untracked, type WritableSignal } from '@angular/core';
import { ownerOf } from '../core/counting/owner';
import { invalidOption } from '../errors/state-errors';
import type { InjectorOption } from '../support/context';
import { intercept } from '../support/intercept';
import { DraftState } from './draft-state';

/** A writable signal for a form. It follows its source, except in the fields that the user has changed. */
export interface Draft<T> extends WritableSignal<T> {
  /** Whether the draft differs from its source. */
  readonly isDirty: Signal<boolean>;
  /** Drops all changes, so that the draft shows the source's value. */
  discard(): void;
  /**
   * Call this method when a save has succeeded, and pass the draft's value as it was sent. The saved
   * fields follow the source again. A field that the user changed during the save keeps that change.
   */
  markSaved(sent: T): void;
}

const STATES = /* @__PURE__ */ new WeakMap<object, DraftState>();

/**
 * Creates an editable draft of a value, so that reloading a query does not wipe what the user has
 * typed. A draft is kept in memory, and does not survive a reload of the page.
 *
 * Plain objects are merged with the source field by field. An array, a date or any other object
 * counts as a single field.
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
