import { isPlatformServer } from '@angular/common';
import {
  InjectionToken,
  makeStateKey,
  PLATFORM_ID,
  type StateKey,
  TransferState,
} from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { instanceBehind } from '../core/instance/instance';
import { nameOf } from '../errors/coded';
import { peek } from '../support/peek';

interface Entry<T> {
  readonly value: T;
}

/** Which state wrote each entry of this request; `null` once two have disagreed. */
const WRITERS = /* @__PURE__ */ new InjectionToken<Map<string, object | null>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelTransferWriters' : '',
  { factory: (): Map<string, object | null> => new Map() },
);

/** Carries one state's value from the server's render to the browser's first load. */
export class Transfer<T> {
  readonly #key: StateKey<Entry<T>>;
  readonly #store: TransferState | null;
  /** Present on the server only. */
  readonly #writers: Map<string, object | null> | null;

  constructor({ injector }: Owner, transferKey: string) {
    const instance = instanceBehind(injector);
    const owner = instance ? `${classId(instance.type)}:${instance.identity?.id ?? ''}` : '';
    this.#key = makeStateKey(`nvm:${JSON.stringify([owner, transferKey])}`);
    this.#store = peek(injector, TransferState);
    const isServer = isPlatformServer(peek(injector, PLATFORM_ID) ?? {});
    this.#writers = isServer ? peek(injector, WRITERS) : null;
  }

  /** Once: an instance that is created later should not get a value that has aged. */
  take(): Entry<T> | undefined {
    if (this.#writers) return undefined;
    const entry = this.#store?.get<Entry<T> | undefined>(this.#key, undefined);
    this.#store?.remove(this.#key);
    return entry;
  }

  put(value: T, writer: object): void {
    if (!this.#writers || !this.#store) return;
    const earlier = this.#writers.get(this.#key);
    const entry = { value };
    // The browser could not tell two such states apart, so it is left to load both.
    const conflicts =
      earlier !== undefined &&
      earlier !== writer &&
      JSON.stringify(entry) !== JSON.stringify(this.#store.get<unknown>(this.#key, null));
    this.#writers.set(this.#key, conflicts ? null : writer);
    if (conflicts) this.#store.remove(this.#key);
    else this.#store.set(this.#key, entry);
  }
}

/**
 * Names a class alike in the server's bundle and the browser's. A production build renames classes,
 * and differently in each, but leaves members alone; so the members that the class uses identify it.
 */
function classId(type: { readonly name: string; readonly prototype: unknown }): string {
  const members = new Set([
    ...Object.getOwnPropertyNames(type.prototype),
    ...(Function.prototype.toString.call(type).match(/\bthis(\.\w+)+/g) ?? []),
  ]);
  let hash = 0;
  for (const character of [...members].sort().join()) {
    hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  }
  return (typeof ngDevMode === 'undefined' || ngDevMode ? nameOf(type) : '') + hash.toString(36);
}
