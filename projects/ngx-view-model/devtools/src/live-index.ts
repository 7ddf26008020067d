import { DestroyRef, inject, Injectable } from '@angular/core';
import { _INTERNALS, type _LiveInstance } from 'ngx-view-model';
import { labelOf } from './names';

/** Names an instance without keeping it alive. */
export interface Choice {
  readonly id: number;
  readonly label: string;
}

/** The live instances by number and by class. It takes constant time to follow an event. */
@Injectable()
export class LiveIndex {
  readonly #byId = new Map<number, _LiveInstance>();
  readonly #ids = new WeakMap<_LiveInstance, number>();
  readonly #holderCounts = new WeakMap<_LiveInstance, number>();
  readonly #matches = new Map<_LiveInstance['type'], Set<_LiveInstance>>();
  #filter = '';
  #lastId = 0;

  constructor() {
    const { live, observers } = inject(_INTERNALS);
    const observe = (event: string, instance: _LiveInstance): void => {
      if (event === 'create') this.#add(instance);
      else if (event === 'dispose') this.#remove(instance);
      else if (event === 'hold') this.#countHolders(instance, 1);
      else if (event === 'release') this.#countHolders(instance, -1);
    };
    for (const instance of live) this.#add(instance);
    observers.add(observe);
    inject(DestroyRef).onDestroy(() => observers.delete(observe));
  }

  /** How many are alive. */
  get size(): number {
    return this.#byId.size;
  }

  /** The instance with that number, unless it has ended. */
  find(id: number): _LiveInstance | undefined {
    return this.#byId.get(id);
  }

  /** Its number and label. */
  choiceOf(instance: _LiveInstance): Choice {
    return { id: this.#idOf(instance), label: labelOf(instance) };
  }

  /** Counts once, and from then on follows events. */
  holderCount(instance: _LiveInstance): number {
    const count = this.#holderCounts.get(instance) ?? Array.from(instance.holds).length;
    this.#holderCounts.set(instance, count);
    return count;
  }

  /** The matching instances of each class, oldest first. Only a new filter visits them all. */
  matching(text: string): ReadonlyMap<_LiveInstance['type'], ReadonlySet<_LiveInstance>> {
    const filter = text.trim().toLowerCase();
    if (filter !== this.#filter) {
      this.#filter = filter;
      this.#matches.clear();
      for (const instance of this.#byId.values()) this.#match(instance);
    }
    return this.#matches;
  }

  #idOf(instance: _LiveInstance): number {
    const id = this.#ids.get(instance) ?? ++this.#lastId;
    this.#ids.set(instance, id);
    return id;
  }

  #add(instance: _LiveInstance): void {
    this.#byId.set(this.#idOf(instance), instance);
    this.#match(instance);
  }

  #match(instance: _LiveInstance): void {
    if (this.#filter) {
      const number = instance.scope ? '' : ` #${this.#idOf(instance)}`;
      if (!(labelOf(instance) + number).toLowerCase().includes(this.#filter)) return;
    }
    const members = this.#matches.get(instance.type) ?? new Set();
    this.#matches.set(instance.type, members.add(instance));
  }

  #remove(instance: _LiveInstance): void {
    this.#byId.delete(this.#idOf(instance));
    const members = this.#matches.get(instance.type);
    if (members?.delete(instance) && !members.size) this.#matches.delete(instance.type);
  }

  #countHolders(instance: _LiveInstance, change: number): void {
    const count = this.#holderCounts.get(instance);
    if (count !== undefined) this.#holderCounts.set(instance, count + change);
  }
}
