import { computed, type Signal, untracked } from '@angular/core';
import type { Busy } from '../async/busy';
import { RUNTIME } from '../core/counting/runtime';
import { invalidActivityTarget } from '../errors/state-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { isPlain } from '../support/plain';
import { reload } from './reload';
import { applicationSubject, type Subject, subjectOf } from './subject';

/** What a state, a view model, a part of the page or the application is busy with. It holds nothing alive. */
export interface Activity {
  /** Whether a load has yet to answer. A quiet reload, a poll and `loadMore` count too. */
  readonly isFetching: Signal<boolean>;
  /** Whether a command's call or an optimistic write is open, also after its owner has ended. */
  readonly isRunning: Signal<boolean>;
  /** Whether a draft has changes. */
  readonly isDirty: Signal<boolean>;
  /** Invalidates all of it. It resolves when the reloads that began have settled, and never rejects. */
  reload(): Promise<void>;
}

/**
 * Gives the activity of a state or a command, or of a view model or a ref with all that it holds.
 * With no target it gives the application's, and needs an injection context or `{ injector }`.
 *
 * @example
 * ```ts
 * readonly application = activityOf();
 * readonly page = activityOf(injectViewModel(OrdersVm));
 * ```
 */
export function activityOf(target?: object, options?: InjectorOption): Activity {
  if (target === undefined) {
    const runtime = requireInjector(activityOf, options).get(RUNTIME);
    return activityFor(applicationSubject(runtime));
  }
  const subject = untracked(() => subjectOf(target));
  if (subject) return activityFor(subject);
  if (isPlain(target) && 'injector' in target) return activityOf(undefined, target);
  throw invalidActivityTarget(target);
}

export function activityFor(subject: Subject): Activity {
  const signalOf = (kind: Busy): Signal<boolean> =>
    subject.signals?.[kind] ?? computed(() => subject.isBusyWith(kind));
  return {
    isFetching: signalOf('fetching'),
    isRunning: signalOf('running'),
    isDirty: signalOf('editing'),
    reload: () => untracked(() => reload(subject.extent())),
  };
}
