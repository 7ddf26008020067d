import { inject, type Injector, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { _INTERNALS, _TOOLS } from 'ngx-view-model';
import { isLeaving, isOnActiveRoute } from './routes';

/** A signal that follows the router for as long as its owner is on the page. */
export interface Member {
  readonly injector: Injector;

  follow(): void;
}

/** Tells members to follow, except those whose page has been left. They catch up when they are back. */
export class PageMembers<M extends Member> {
  readonly #router = inject(Router);
  readonly #all = new Set<M>();
  readonly #asleep = new Set<M>();

  constructor() {
    // A kept view model is taken again as its page renders, after the navigation has ended.
    inject(_INTERNALS).observers.add((event) => {
      if (event === 'hold' && this.#asleep.size && !isLeaving(this.#router))
        this.#follow(this.#asleep);
    });
  }

  add(member: M): void {
    this.#all.add(member);
    _TOOLS.onEnd(member.injector, () => {
      this.#all.delete(member);
      this.#asleep.delete(member);
    });
  }

  isAwake(member: M): boolean {
    const isAwake = this.#isOnPage(member.injector);
    if (!isAwake && this.#all.has(member)) this.#asleep.add(member);
    return isAwake;
  }

  follow(isConcerned: (member: M) => boolean = (): boolean => true): void {
    this.#follow([...this.#all].filter(isConcerned));
  }

  #follow(members: Iterable<M>): void {
    untracked(() => {
      for (const member of members) {
        if (!this.isAwake(member)) continue;
        this.#asleep.delete(member);
        member.follow();
      }
    });
  }

  #isOnPage(injector: Injector): boolean {
    if (_TOOLS.hasEnded(injector)) return false;
    const instance = _TOOLS.instanceBehind(injector);
    if (!instance) return isOnActiveRoute(injector, this.#router);
    return (
      instance.stage === 'building' ||
      [...instance.holds].some(({ holder }) => this.#isOnPage(holder))
    );
  }
}
