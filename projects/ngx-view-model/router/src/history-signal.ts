import {
  computed,
  type Injector,
  linkedSignal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { _INTERNALS, _TOOLS } from 'ngx-view-model';
import { needsRouting } from './errors';
import { HistoryEntries } from './history-entries';
import { HistoryValues, type Slot } from './history-values';
import type { Member } from './page-members';
import { Pages } from './pages';

/** The options of `historySignal`. */
export interface HistorySignalOptions {
  /** The injector to use when you call the function outside an injection context. */
  readonly injector?: Injector;
}

/**
 * Creates a writable signal whose value is saved with the browser's current history entry. Back,
 * Forward and a reload restore the value, and a new entry starts at `initial`.
 *
 * The value must be serializable as JSON. The application needs `provideViewModelRouting()`.
 *
 * @example
 * ```ts
 * readonly openRows = historySignal<string[]>('open-rows', []);
 * ```
 */
export function historySignal<T>(
  name: string,
  initial: T,
  options?: HistorySignalOptions,
): WritableSignal<T> {
  const injector = _TOOLS.requireInjector(historySignal, options);
  if (typeof name !== 'string' || !name.trim()) throw _TOOLS.emptyName(historySignal);
  if (!injector.get(_INTERNALS).isOnScreen) throw needsRouting(name);
  const key = _TOOLS.instanceBehind(injector)?.key;
  const slot = JSON.stringify(key === undefined ? [name] : [name, key]);
  const [entries, values] = [injector.get(HistoryEntries), injector.get(HistoryValues)];

  const trueInitial = _TOOLS.pristine(initial);
  const valueOf = (saved: ReturnType<Slot>): T => (saved ? (saved.value as T) : trueInitial());

  const currentSlot = (): Slot => untracked(() => values.slot(entries.idFor(member), slot));
  const member: Member = {
    injector,
    madeFor: injector.get(Pages).navigationFor(injector),
    follow: (): void => {
      followed.set(currentSlot());
      // It may have been set while its page was away.
      show(valueOf(entries.heldBack(slot) ?? followed()()));
    },
  };
  entries.members.add(member);
  const followed = signal(currentSlot());
  const shownSlot = computed(() => {
    const last = followed();
    return entries.members.isArriving(member) ? currentSlot() : last;
  });
  const value = linkedSignal(() => valueOf(shownSlot()() ?? entries.heldBack(slot)));
  const show = value.set;

  return _TOOLS.intercept(value, (next) => {
    if (!entries.members.isAwake(member)) return show(next(value()));
    member.follow();
    if (entries.holdsBack) return entries.holdBack(slot, next(value()));
    entries.mark();
    values.write(entries.idFor(member), slot, (saved) => next(valueOf(saved)));
  });
}
