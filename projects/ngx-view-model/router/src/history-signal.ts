import { type Injector, linkedSignal, signal, untracked, type WritableSignal } from '@angular/core';
import { _INTERNALS, _TOOLS } from 'ngx-view-model';
import { needsRouting } from './errors';
import { HistoryEntries } from './history-entries';
import { HistoryValues, type Slot } from './history-values';
import type { Member } from './page-members';

/** The options of `historySignal`. */
export interface HistorySignalOptions {
  /** Needed outside an injection context. */
  readonly injector?: Injector;
}

/**
 * A writable signal that lives in the current history entry: Back, Forward and a reload bring its
 * value back, and a new entry starts at `initial`. The value must survive JSON. It needs
 * `provideViewModelRouting()`.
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

  const current = (): Slot => values.slot(entries.currentId(), slot);
  const followed = signal(untracked(current));
  const valueOf = (saved: ReturnType<Slot>): T => (saved ? (saved.value as T) : initial);
  const value = linkedSignal(() => valueOf(followed()()));
  const show = value.set;
  const follow = (): void => {
    followed.set(current());
    // It may have been set while its page was away.
    show(valueOf(followed()()));
  };
  const member: Member = { injector, follow };
  entries.members.add(member);

  return _TOOLS.intercept(value, (next) => {
    if (!entries.members.isAwake(member)) {
      show(next(value()));
      return;
    }
    member.follow();
    entries.mark();
    values.write(entries.currentId(), slot, (saved) => next(valueOf(saved)));
  });
}
