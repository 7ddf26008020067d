import { type Signal, signal, type WritableSignal } from '@angular/core';

/** One step from a place to a place that includes it. `via` tells it from other steps between the two. */
export interface Link {
  readonly via: object;
  readonly to: object;
}

/** What is known of one place. */
interface Count {
  /** What makes it busy. Each comes with a function that says whether it really does. */
  readonly reasons: Map<object, () => boolean>;
  /** Where it is counted in turn, while it is busy. */
  readonly countedIn: Map<object, object>;
  // These are made when the place is first read.
  flag?: WritableSignal<boolean>;
  version?: WritableSignal<number>;
}

/**
 * Which places are busy with one kind of work. A place is a source, an instance, a region or the
 * application. A change travels up only while it makes a place busy or idle, so its cost does not
 * depend on how much else is alive. All but reading must be untracked.
 */
export class Tally {
  readonly #counts = new WeakMap<object, Count>();
  readonly #linksOf: (place: object) => Iterable<Link>;

  constructor(linksOf: (place: object) => Iterable<Link>) {
    this.#linksOf = linksOf;
  }

  /** Whether the place has any reason to be busy. */
  flagOf(place: object): Signal<boolean> {
    const count = this.#countOf(place);
    return (count.flag ??= signal(count.reasons.size > 0)).asReadonly();
  }

  /** Whether one of the place's reasons really holds. It tracks. */
  read(place: object): boolean {
    const count = this.#countOf(place);
    (count.version ??= signal(0))();
    for (const holds of count.reasons.values()) if (holds()) return true;
    return false;
  }

  hasReasons(place: object): boolean {
    return !!this.#counts.get(place)?.reasons.size;
  }

  add(place: object, reason: object, holds: () => boolean): void {
    const { reasons, flag, version } = this.#countOf(place);
    if (reasons.has(reason)) return;
    reasons.set(reason, holds);
    flag?.set(true);
    version?.update((it) => it + 1);
    if (reasons.size === 1) for (const link of this.#linksOf(place)) this.link(place, link);
  }

  delete(place: object, reason: object): void {
    const count = this.#counts.get(place);
    if (!count?.reasons.delete(reason)) return;
    count.flag?.set(count.reasons.size > 0);
    count.version?.update((it) => it + 1);
    if (!count.reasons.size) for (const via of count.countedIn.keys()) this.unlink(place, via);
  }

  /** Counts a busy place in one that includes it. */
  link(place: object, { via, to }: Link): void {
    this.#countOf(place).countedIn.set(via, to);
    this.add(to, via, () => this.read(place));
  }

  unlink(place: object, via: object): void {
    const countedIn = this.#counts.get(place)?.countedIn;
    const to = countedIn?.get(via);
    countedIn?.delete(via);
    if (to) this.delete(to, via);
  }

  #countOf(place: object): Count {
    let count = this.#counts.get(place);
    if (!count) this.#counts.set(place, (count = { reasons: new Map(), countedIn: new Map() }));
    return count;
  }
}
