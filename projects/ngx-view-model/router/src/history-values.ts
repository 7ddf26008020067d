import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  Injectable,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { storedSignal, type StoredSignalOptions } from 'ngx-view-model/storage';

const MAX_ENTRIES = 50;
/** Saved values must open in every later release: see docs/history-signal.md before changing these names. */
const INDEX = '$history';

/** One signal's value in one entry. `undefined` until it is written. */
export type Slot = WritableSignal<{ readonly value: unknown } | undefined>;

interface Entry {
  readonly injector: EnvironmentInjector;
  readonly slots: Map<string, Slot>;
}

/** The values of the last entries, each a stored signal in `sessionStorage`. */
@Injectable({ providedIn: 'root' })
export class HistoryValues {
  readonly #injector = inject(EnvironmentInjector);
  /** Each entry that has values, with their slots; the one that was written last comes last. */
  readonly #index = storedSignal<readonly (readonly [id: string, slots: readonly string[]])[]>(
    INDEX,
    [],
    {
      storage: 'session',
      schema: schemaOf(
        (value) => Array.isArray(value) && value.every((entry) => Array.isArray(entry?.[1])),
      ),
    },
  );
  /** The entries whose slots are open, the one that was used last at the end. */
  readonly #open = new Map<string, Entry>();

  slot(id: string, name: string): Slot {
    const entry = this.#open.get(id) ?? {
      injector: createEnvironmentInjector([], this.#injector),
      slots: new Map<string, Slot>(),
    };
    this.#open.delete(id);
    this.#open.set(id, entry);
    if (this.#open.size > MAX_ENTRIES) this.#close([...this.#open.keys()][0]);
    const slot: Slot =
      entry.slots.get(name) ??
      storedSignal<ReturnType<Slot>>(`${INDEX}/${id}/${name}`, undefined, {
        storage: 'session',
        injector: entry.injector,
        schema: schemaOf((value) => value === undefined || _TOOLS.isPlain(value)),
      });
    entry.slots.set(name, slot);
    return slot;
  }

  write(id: string, name: string, next: (saved: ReturnType<Slot>) => unknown): void {
    this.slot(id, name).update((saved) => ({ value: next(saved) }));
    this.#index.update((index) => {
      const names = index.find(([other]) => other === id)?.[1] ?? [];
      return [...index.filter(([other]) => other !== id), [id, [...new Set([...names, name])]]];
    });
    const index = this.#index();
    if (index.length <= MAX_ENTRIES) return;
    this.#index.set(index.slice(-MAX_ENTRIES));
    for (const [old, names] of index.slice(0, -MAX_ENTRIES)) {
      for (const oldName of names) this.slot(old, oldName).set(undefined);
      this.#close(old);
    }
  }

  /** Returns `to`. */
  copy(from: string, to: string): string {
    for (const name of untracked(this.#index).find(([id]) => id === from)?.[1] ?? []) {
      const saved = untracked(this.slot(from, name));
      if (saved) this.write(to, name, () => saved.value);
    }
    return to;
  }

  #close(id: string): void {
    this.#open.get(id)?.injector.destroy();
    this.#open.delete(id);
  }
}

function schemaOf<T>(isValid: (value: unknown) => boolean): StoredSignalOptions<T>['schema'] {
  const issues = [{ message: 'it was not written by historySignal' }];
  return {
    '~standard': { validate: (value) => (isValid(value) ? { value: value as T } : { issues }) },
  };
}
