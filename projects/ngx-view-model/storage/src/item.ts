import {
  alteredValue,
  backupDropped,
  newerItemKept,
  storageFailed,
  unreadableItem,
  unserialisable,
} from './errors';
import { BACKUP, type Encoded, type Format, NewerItem } from './format';
import type { StorageLike } from './options';
import { succeeds } from './room';

/** What an item needs of its application. */
export interface Surroundings {
  /** Throws if the storage is blocked. Gives `undefined` on the server. */
  storage(): StorageLike | undefined;
  report(error: Error): void;
  /** Runs `write`, and drops old history values and backups if the storage is too full for it. */
  withRoom(storage: StorageLike, name: string, write: () => void): void;
}

/** One item of one storage, as this tab knows it. All the signals of the item share it. */
export class Item {
  /** Its signals, each told when it has changed. */
  readonly subscribers = new Set<() => void>();
  /** What the storage had when it was last read or written, or `undefined` if it never was. */
  #text: string | null | undefined;
  /** The latest value that a signal of this tab was given, until somebody else changes the item. */
  #written: { readonly format: Format<unknown>; readonly value: unknown } | undefined;
  #isUnsaved = false;
  /** What this tab wrote last, which needs no check before it is replaced. */
  #own: { readonly text: string | null; readonly version: number } | undefined;
  /** A value that is altered by saving is reported once, until one has been saved whole. */
  #wasAltered = false;
  /** Each fault is reported once, until the item has changed or been saved. */
  readonly #reported = new Set<unknown>();

  constructor(
    readonly name: string,
    private readonly surroundings: Surroundings,
  ) {}

  /** Whether nothing would be lost by forgetting it. */
  get isIdle(): boolean {
    return !this.subscribers.size && !this.#isUnsaved;
  }

  /** Whether it has a value, in the storage or on its way there. */
  get exists(): boolean {
    return this.#written ? this.#written.value !== undefined : typeof this.#text === 'string';
  }

  valueFor<T>(format: Format<T>): T {
    const written = this.#written;
    try {
      if (written && written.value === undefined)
        return written.format === format ? (undefined as T) : format.initial;
      if (written?.format.version === format.version) return written.value as T;
      // Another version reads the value as after a reload, so `migrate` gets a copy of its own.
      const text = written ? written.format.encode(written.value).text : this.#text;
      return typeof text === 'string' ? format.decode(text) : format.initial;
    } catch (error) {
      this.#reportOnce(unreadableItem, error);
      return format.initial;
    }
  }

  write(format: Format<unknown>, value: unknown): void {
    // Once it is in the storage, a newer version's value is safe from an older one's.
    if (this.#written && this.#written.format.version > format.version) this.save();
    this.#written = { format, value };
    this.#isUnsaved = true;
    this.#tell();
  }

  /** Takes in what another tab, or other code, has done to the item. */
  reread(): void {
    this.#inStorage((storage) => {
      const text = storage.getItem(this.name);
      // What was written while the storage was blocked is kept, unless the storage has an item.
      if (text === (this.#text ?? null)) this.#text = text;
      else this.#startOver(text);
    });
  }

  save(): void {
    const written = this.#written;
    if (!this.#isUnsaved || !written) return;
    const { format, value } = written;
    let encoded: Encoded;
    try {
      encoded = format.encode(value);
    } catch (error) {
      this.#reportOnce(unserialisable, error);
      return;
    }
    const { text, fault } = encoded;
    this.#inStorage((storage) => {
      const old = storage.getItem(this.name);
      if (this.#text !== undefined && old !== this.#text) {
        // Each write reads the item first, so this change came later, and may be a sign-out.
        this.#startOver(old);
        return;
      }
      if (old !== text && !this.#replace(storage, format, old, text)) return;
      this.#text = text;
      this.#own = { text, version: format.version };
      // An error handler may have written again in the meantime.
      this.#isUnsaved = this.#written !== written;
      this.#reported.clear();
      const isNews = !!fault && !this.#wasAltered;
      this.#wasAltered = !!fault;
      if (isNews) this.surroundings.report(alteredValue(this.name, fault));
    });
  }

  /** After the item has been removed from the storage. */
  forget(): void {
    this.#startOver(null);
  }

  /** Gives `false` if the old text is a newer release's, and so has to stay. */
  #replace(
    storage: StorageLike,
    format: Format<unknown>,
    old: string | null,
    text: string | null,
  ): boolean {
    let copy: (() => void) | undefined;
    try {
      const isOwn = old === this.#own?.text && this.#own.version <= format.version;
      if (old !== null && !isOwn) format.decode(old);
    } catch (error) {
      if (error instanceof NewerItem) {
        this.#reportOnce(newerItemKept, error);
        return false;
      }
      copy = (): void => keepCopy(storage, this.name + BACKUP, old as string);
    }
    if (copy && succeeds(copy)) copy = undefined;
    if (text === null) storage.removeItem(this.name);
    else this.surroundings.withRoom(storage, this.name, () => storage.setItem(this.name, text));
    try {
      // A copy that did not fit beside the old text may fit now that the text has been replaced.
      if (copy) this.surroundings.withRoom(storage, this.name, copy);
    } catch {
      this.surroundings.report(backupDropped(this.name + BACKUP));
    }
    return true;
  }

  #startOver(text: string | null): void {
    this.#text = text;
    this.#written = undefined;
    this.#isUnsaved = false;
    this.#reported.clear();
    this.#tell();
  }

  #tell(): void {
    for (const subscriber of this.subscribers) subscriber();
  }

  #inStorage(use: (storage: StorageLike) => void): void {
    try {
      const storage = this.surroundings.storage();
      if (storage) use(storage);
    } catch (error) {
      this.#reportOnce(storageFailed, error);
    }
  }

  #reportOnce(create: (item: string, cause: unknown) => Error, cause: unknown): void {
    if (this.#reported.has(create)) return;
    this.#reported.add(create);
    this.surroundings.report(create(this.name, cause));
  }
}

/** An earlier copy moves to the first free number, so that it is not overwritten. */
function keepCopy(storage: StorageLike, name: string, text: string): void {
  const earlier = storage.getItem(name);
  if (earlier === text) return;
  if (earlier !== null) {
    let number = 1;
    while (![null, earlier].includes(storage.getItem(`${name}:${number}`))) number++;
    storage.setItem(`${name}:${number}`, earlier);
  }
  storage.setItem(name, text);
}
