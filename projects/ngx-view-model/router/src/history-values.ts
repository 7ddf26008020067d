import { isPlatformServer } from '@angular/common';
import {
  createEnvironmentInjector,
  DOCUMENT,
  EnvironmentInjector,
  inject,
  Injectable,
  PLATFORM_ID,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { storedSignal, type StoredSignalOptions } from 'ngx-view-model/storage';

const MAX_ENTRIES = 50;
/**
 * The index is saved whole, so listing every slot would make each new one cost more than the last.
 * The further slots of an entry are found by their names in the storage.
 */
const MAX_LISTED = 20;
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
  readonly #window = isPlatformServer(inject(PLATFORM_ID)) ? null : inject(DOCUMENT).defaultView;
  readonly #standIns = inject(_TOOLS.STORAGE_AREAS, { optional: true });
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
    let isNew = false;
    this.slot(id, name).update((saved) => {
      isNew = !saved;
      return { value: next(saved) };
    });
    // A slot also looks new once the storage has been cleared, and the update then reads the index afresh.
    const [lastId, listed = []] = this.#index().at(-1) ?? [];
    if (!isNew && lastId === id && covers(listed, name)) return;
    this.#index.update((index) => {
      const names = index.find(([other]) => other === id)?.[1] ?? [];
      const others = index.filter(([other]) => other !== id);
      return [...others, [id, covers(names, name) ? names : [...names, name]]];
    });
    const index = this.#index();
    if (index.length <= MAX_ENTRIES) return;
    this.#index.set(index.slice(-MAX_ENTRIES));
    for (const [old, names] of index.slice(0, -MAX_ENTRIES)) {
      for (const oldName of this.#namesIn(old, names)) this.slot(old, oldName).set(undefined);
      this.#close(old);
    }
  }

  /** Returns `to`. */
  copy(from: string, to: string): string {
    const listed = untracked(this.#index).find(([id]) => id === from)?.[1] ?? [];
    for (const name of this.#namesIn(from, listed)) {
      const saved = untracked(this.slot(from, name));
      if (saved) this.write(to, name, () => saved.value);
    }
    return to;
  }

  /** All the slots of an entry, given those that the index lists. */
  #namesIn(id: string, listed: readonly string[]): Iterable<string> {
    if (listed.length < MAX_LISTED) return listed;
    const names = new Set([...listed, ...(this.#open.get(id)?.slots.keys() ?? [])]);
    const start = `nvm:${INDEX}/${id}/`;
    try {
      const storage = this.#window && (this.#standIns?.session ?? this.#window.sessionStorage);
      for (let index = (storage?.length ?? 0) - 1; index >= 0; index--) {
        const item = storage?.key?.(index);
        // A slot's name is a JSON array, which tells it from the copy of an unreadable one.
        if (item?.startsWith(start) && item.endsWith(']')) names.add(item.slice(start.length));
      }
    } catch {
      // The storage is blocked, which its signals have reported, and the open slots are all there are.
    }
    return names;
  }

  #close(id: string): void {
    this.#open.get(id)?.injector.destroy();
    this.#open.delete(id);
  }
}

/** Whether an entry's list needs no addition for this slot. */
function covers(listed: readonly string[], name: string): boolean {
  return listed.length >= MAX_LISTED || listed.includes(name);
}

function schemaOf<T>(isValid: (value: unknown) => boolean): StoredSignalOptions<T>['schema'] {
  const issues = [{ message: 'it was not written by historySignal' }];
  return {
    '~standard': { validate: (value) => (isValid(value) ? { value: value as T } : { issues }) },
  };
}
