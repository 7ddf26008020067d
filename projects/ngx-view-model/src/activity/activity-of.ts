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
 * Gives the activity of the whole application. It needs an injection context.
 *
 * @example
 * ```ts
 * readonly application = activityOf();
 * ```
 */
export function activityOf(): Activity;
/**
 * Gives the activity of a state or a command, or of a view model or a ref with all that it holds.
 * Given `{ injector }` instead, it gives the activity of that injector's application.
 *
 * @example
 * ```ts
 * readonly page = activityOf(injectViewModel(OrdersVm));
 * ```
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- An optional parameter would accept `undefined`.
export function activityOf(target: object | InjectorOption): Activity;
export function activityOf(...given: [target?: unknown]): Activity {
  // A field that has no value yet must not pass for the whole application.
  if (!given.length) return applicationActivity({});
  const [target] = given;
  const subject = untracked(() => subjectOf(target));
  if (subject) return activityFor(subject);
  if (isPlain(target) && 'injector' in target) return applicationActivity(target as InjectorOption);
  throw invalidActivityTarget(target);
}

function applicationActivity(options: InjectorOption): Activity {
  return activityFor(applicationSubject(requireInjector(activityOf, options).get(RUNTIME)));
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
