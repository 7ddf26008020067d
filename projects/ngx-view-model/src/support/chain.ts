/** A member of at most one `Chain`. Both neighbours are `undefined` while it is in none. */
export interface Link<T> {
  previous: T | undefined;
  next: T | undefined;
}

/**
 * An ordered set whose members carry their own links. A `Set` allocates a table, and a new one
 * every few removals, which is a large part of what a short-lived instance or hold costs.
 */
export class Chain<T extends Link<T>> implements Iterable<T> {
  first: T | undefined;
  #last: T | undefined;

  has(member: T): boolean {
    return !!member.previous || this.first === member;
  }

  add(member: T): void {
    member.previous = this.#last;
    if (this.#last) this.#last.next = member;
    else this.first = member;
    this.#last = member;
  }

  /** Whether it was a member. */
  delete(member: T): boolean {
    if (!this.has(member)) return false;
    const { previous, next } = member;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    member.previous = member.next = undefined;
    return true;
  }

  /**
   * Copies the members, so that the chain may change on the way: those that leave are skipped, and
   * new ones are not seen. A loop that changes nothing can follow `first` and `next` instead.
   */
  *[Symbol.iterator](): Iterator<T> {
    const members: T[] = [];
    for (let member = this.first; member; member = member.next) members.push(member);
    for (const member of members) if (this.has(member)) yield member;
  }
}
