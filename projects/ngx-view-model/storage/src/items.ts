import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  DOCUMENT,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  PLATFORM_ID,
} from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { backupDropped, storageFailed } from './errors';
import { BACKUP, PREFIX } from './format';
import { Item } from './item';
import type { Area, StorageLike } from './options';
import { expendable, isBackup, succeeds, writeInPlaceOf } from './room';

const PAGE_EVENTS = ['storage', 'pageshow', 'pagehide'];
/** How many numbered copies of an item are looked for in a storage that cannot list its items. */
const MAX_COPIES = 100;

/** An application's open items. It saves them once a tick, and keeps them in step with other tabs. */
@Injectable({ providedIn: 'root' })
export class Items {
  readonly #injector = inject(Injector);
  readonly #window = isPlatformServer(inject(PLATFORM_ID)) ? null : inject(DOCUMENT).defaultView;
  readonly #standIns = inject(_TOOLS.STORAGE_AREAS, { optional: true });
  /** Read now, since the last save may come as the application ends. */
  readonly #errorHandler = _TOOLS.getOptional(this.#injector, ErrorHandler);
  readonly #areas = new Map<Area, Map<string, Item>>([
    ['local', new Map()],
    ['session', new Map()],
  ]);
  /** The names that have been used in each storage that cannot list its items. */
  readonly #unlisted = new Map<StorageLike, Set<string>>();
  readonly #toSave = new Set<Item>();
  /** The names of the items that are being saved together, which must not displace each other. */
  #saving: string[] = [];
  /** How often the items have been cleared. */
  clearings = 0;

  constructor() {
    const listener = (event: Event): void => {
      if (event.type === 'pagehide') return this.save();
      const { key, storageArea } = event as StorageEvent;
      if (key === null && storageArea) this.#forgetAllIn(storageArea);
      this.#reread(key);
    };
    for (const type of PAGE_EVENTS) this.#window?.addEventListener(type, listener);
    inject(DestroyRef).onDestroy(() => {
      this.save();
      for (const type of PAGE_EVENTS) this.#window?.removeEventListener(type, listener);
    });
  }

  /** The item, with what the storage has now. Call `close` when its last subscriber has gone. */
  open(given: Area, name: string): Item {
    const area = this.#areaOf(given);
    const items = this.#areas.get(area) ?? new Map<string, Item>();
    const item =
      items.get(name) ??
      new Item(name, {
        storage: (): StorageLike | undefined => this.#storageOf(area),
        report: this.#report,
        withRoom: this.#withRoom,
      });
    this.#areas.set(area, items.set(name, item));
    if (typeof area === 'object' && !area.key) {
      this.#unlisted.set(area, (this.#unlisted.get(area) ?? new Set<string>()).add(name));
    }
    item.reread();
    return item;
  }

  /** Saves it now, and forgets it unless it is still needed. */
  close(given: Area, item: Item): void {
    if (this.#toSave.delete(item)) item.save();
    if (item.isIdle || (!this.#window && !item.subscribers.size))
      this.#areas.get(this.#areaOf(given))?.delete(item.name);
  }

  saveSoon(item: Item): void {
    if (!this.#window) return;
    if (!this.#toSave.size) void Promise.resolve().then(this.save.bind(this));
    this.#toSave.add(item);
  }

  save(): void {
    for (const item of this.#toSave) {
      this.#toSave.delete(item);
      this.#saving.push(item.name);
      item.save();
    }
    this.#saving = [];
  }

  clear(isSpared: (name: string) => boolean): void {
    this.clearings++;
    for (const [area, items] of this.#areas) {
      try {
        const storage = this.#storageOf(area);
        for (const name of storage ? this.#namesIn(storage) : []) {
          if (name.startsWith(PREFIX) && !isSpared(name)) storage?.removeItem(name);
        }
      } catch (error) {
        this.#report(storageFailed(`${PREFIX}*`, error));
      }
      for (const item of items.values()) if (!isSpared(item.name)) item.forget();
    }
  }

  #namesIn(storage: StorageLike): string[] {
    const listed = Array.from(
      { length: storage.length ?? 0 },
      (_, index) => storage.key?.(index) ?? '',
    );
    const used = [...(this.#unlisted.get(storage) ?? [])];
    return [...listed, ...used, ...used.flatMap((name) => copiesOf(storage, name))];
  }

  /** Another tab has cleared it. Reading would not show that for a value which never fitted in. */
  #forgetAllIn(storage: StorageLike): void {
    for (const item of this.#areas.get(this.#areaOf(storage))?.values() ?? []) item.forget();
  }

  /** @param name Absent when any item may have changed. */
  #reread(name: string | null | undefined): void {
    for (const items of this.#areas.values()) {
      for (const item of name ? [items.get(name)] : items.values()) item?.reread();
    }
  }

  /** `localStorage` itself is the same area as `'local'`. */
  #areaOf(area: Area): Area {
    try {
      if (typeof area === 'string') return area;
      return area === this.#window?.localStorage
        ? 'local'
        : area === this.#window?.sessionStorage
          ? 'session'
          : area;
    } catch {
      return area;
    }
  }

  #storageOf(area: Area): StorageLike | undefined {
    if (!this.#window) return undefined;
    return typeof area === 'string'
      ? (this.#standIns?.[area] ?? this.#window[`${area}Storage`])
      : area;
  }

  readonly #withRoom = (storage: StorageLike, name: string, write: () => void): void => {
    if (succeeds(write)) return;
    const items = [...this.#areas.values()].flatMap((area) => [...area.values()]);
    const inUse = items.filter((item) => item.subscribers.size).map((item) => item.name);
    const groups = expendable(storage, this.#namesIn(storage), [...inUse, ...this.#saving, name]);
    writeInPlaceOf(storage, groups, write, (dropped) => {
      if (isBackup(dropped)) this.#report(backupDropped(dropped));
      else this.#reread(dropped);
    });
  };

  /** An `ErrorHandler` that uses a stored signal itself was not there to be read at first. */
  readonly #report = (error: Error): void => {
    (
      this.#errorHandler ??
      _TOOLS.getOptional(this.#injector, ErrorHandler) ??
      new ErrorHandler()
    ).handleError(error);
  };
}

/** The names of an item's unreadable copies. Their numbers have gaps where a full storage dropped some. */
function copiesOf(storage: StorageLike, name: string): string[] {
  const numbered = Array.from({ length: MAX_COPIES }, (_, at) => `${name}${BACKUP}:${at + 1}`);
  return [name + BACKUP, ...numbered.filter((copy) => storage.getItem(copy))];
}
