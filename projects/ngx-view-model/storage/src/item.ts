import { storageFailed, unreadableItem, unserialisable } from './errors';
import { BACKUP, type Format } from './format';
import type { StorageLike } from './options';

/** What an item needs of its application. */
export interface Surroundings {
  /** Throws if the storage is blocked. Gives `undefined` on the server. */
  storage(): StorageLike | undefined;
  report(error: Error): void;
}

/** One item of one storage, as this tab knows it. All the signals of the item share it. */
export class Item {
  /** Its signals, each told when it has changed. */
  readonly subscribers = new Set<() => void>();
  /** What the storage had when it was last read or written. */
  #text: string | null = null;
  /** The latest value that a signal of this tab was given, until somebody else changes the item. */
  #written: { readonly format: Format<unknown>; readonly value: unknown } | undefined;
  #isUnsaved = false;
  /** What this tab wrote last, which needs no check before it is replaced. */
  #ownText: string | null = null;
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

  valueFor<T>(format: Format<T>): T {
    const written = this.#written;
    try {
      if (written && written.value === undefined)
        return written.format === format ? (undefined as T) : format.initial;
      if (written?.format.version === format.version) return written.value as T;
      if (written) return format.accept({ version: written.format.version, value: written.value });
      return this.#text === null ? format.initial : format.decode(this.#text);
    } catch (error) {
      this.#reportOnce(unreadableItem, error);
      return format.initial;
    }
  }

  write(format: Format<unknown>, value: unknown): void {
    this.#written = { format, value };
    this.#isUnsaved = true;
    this.#tell();
  }

  /** Takes in what another tab, or other code, has done to the item. */
  reread(): void {
    this.#inStorage((storage) => {
      const text = storage.getItem(this.name);
      if (text !== this.#text) this.#startOver(text);
    });
  }

  save(): void {
    const written = this.#written;
    if (!this.#isUnsaved || !written) return;
    const { format, value } = written;
    let text: string | null;
    try {
      text = value === undefined ? null : format.encode(value);
    } catch (error) {
      this.#reportOnce(unserialisable, error);
      return;
    }
    this.#inStorage((storage) => {
      const old = storage.getItem(this.name);
      if (old !== text) {
        if (old !== null && !this.#canRead(format, old)) keepCopy(storage, this.name + BACKUP, old);
        if (text === null) storage.removeItem(this.name);
        else storage.setItem(this.name, text);
      }
      this.#text = this.#ownText = text;
      this.#isUnsaved = false;
      this.#reported.clear();
    });
  }

  /** After the item has been removed from the storage. */
  forget(): void {
    this.#startOver(null);
  }

  #canRead(format: Format<unknown>, text: string): boolean {
    try {
      if (text !== this.#ownText) format.decode(text);
      return true;
    } catch {
      return false;
    }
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

/** An earlier copy moves to the first free number, so that no unreadable item is ever destroyed. */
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
