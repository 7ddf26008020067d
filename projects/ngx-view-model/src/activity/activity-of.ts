import { computed, type Signal, untracked } from '@angular/core';
import type { Busy } from '../async/busy';
import { RUNTIME } from '../core/counting/runtime';
import { invalidActivityTarget } from '../errors/state-errors';
import { type InjectorOption, requireInjector } from '../support/context';
import { isPlain } from '../support/plain';
import { reload } from './reload';
import { applicationSubject, type Subject, subjectOf } from './subject';

/**
 * Says what a state, a view model, a part of the page or the whole application is busy with. An
 * activity keeps no view model alive.
 */
export interface Activity {
  /** Whether any load is waiting for its answer. Background reloads, polls and `loadMore` count too. */
  readonly isFetching: Signal<boolean>;
  /** Whether any command or optimistic write is unfinished, even one whose page has been left. */
  readonly isRunning: Signal<boolean>;
  /** Whether any draft has unsaved changes. */
  readonly isDirty: Signal<boolean>;
  /**
   * Invalidates every state that the activity covers, so that each reloads in the background. The
   * promise resolves when the reloads that started have settled, and never rejects.
   */
  reload(): Promise<void>;
}

/**
 * Returns the activity of an async state, a command, a view model or a ref. A view model's activity
 * includes the view models that it holds.
 *
 * Without a target, you get the activity of the whole application. That form needs an injection
 * context or `{ injector }`.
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
