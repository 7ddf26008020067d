import { effect, inject, type Injector, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router, RoutesRecognized } from '@angular/router';
import { _INTERNALS, _TOOLS } from 'ngx-view-model';
import { isHeldByRoutedPage, Pages } from './pages';
import { isLeaving, navigationOf } from './routes';

/** A signal that follows the router for as long as its owner is on the page. */
export interface Member {
  readonly injector: Injector;
  /** The navigation that was under way when it was made, if it is for the page that came with that. */
  readonly madeFor: number | undefined;

  follow(): void;
}

/** Tells members to follow, except those whose page has been left. They catch up when they are back. */
export class PageMembers<M extends Member> {
  readonly #router = inject(Router);
  readonly #pages = inject(Pages);
  readonly #all = new Set<M>();
  readonly #asleep = new Set<M>();
  /** Those whose owner may lose its holder at the next render, because a route's parameters changed. */
  readonly #undecided = new Set<M>();

  constructor() {
    inject(_INTERNALS).observers.add((event) => {
      if (event !== 'hold') return;
      // A kept view model is taken again as its page renders, after the navigation has ended.
      if (this.#asleep.size) this.#follow([...this.#asleep]);
      this.#followShownPage();
    });
    // A route's providers outlive a visit, and the guards and resolvers of the next visit read them.
    this.#router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof RoutesRecognized) this.follow((member) => this.#isReturning(member));
    });
  }

  add(member: M): void {
    this.#all.add(member);
    _TOOLS.onEnd(member.injector, () => {
      for (const members of [this.#all, this.#asleep, this.#undecided]) members.delete(member);
    });
  }

  /** Whether its writes count. Must be untracked. */
  isAwake(member: M): boolean {
    const isAwake = this.isEarly(member) || !!this.#pages.presenceOf(member.injector);
    if (!isAwake && this.#all.has(member)) this.#asleep.add(member);
    return isAwake;
  }

  /** Whether its page is coming and not shown yet: a guard or a resolver has made it, or it returns. */
  isEarly(member: M): boolean {
    const navigation = navigationOf(this.#router);
    if (!navigation || !isLeaving(this.#router)) return false;
    const isMadeForIt = member.madeFor === navigation.id && !isHeldByRoutedPage(member.injector);
    return isMadeForIt || this.#isReturning(member);
  }

  /** Whether it must already show what the page that is being built has. It tracks. */
  isArriving({ injector }: M): boolean {
    return this.#pages.isArriving() && untracked(() => this.#pages.presenceOf(injector)) === true;
  }

  follow(isConcerned: (member: M) => boolean = (): boolean => true): void {
    this.#follow([...this.#all].filter(isConcerned));
  }

  /**
   * A shared view model that is built during a slow navigation is taken to be a resolver's, until its
   * holder turns out to be the page that is still shown.
   */
  #followShownPage(): void {
    const navigation = navigationOf(this.#router);
    if (!navigation || !isLeaving(this.#router)) return;
    this.follow((member) => member.madeFor === navigation.id && !this.isEarly(member));
  }

  #isReturning({ injector }: M): boolean {
    return untracked(() => this.#pages.isReturning(injector));
  }

  #follow(members: readonly M[]): void {
    const isLeavingNow = isLeaving(this.#router);
    untracked(() => {
      for (const member of members) {
        if (this.#undecided.has(member)) continue;
        // A resolver may have taken a kept instance for the next page, which must not see this one.
        if (isLeavingNow && this.#asleep.has(member) && !this.#isReturning(member)) continue;
        const presence = this.isEarly(member) || this.#pages.presenceOf(member.injector);
        if (typeof presence === 'boolean') this.#settle(member, presence);
        else this.#settleAtRender(member, presence);
      }
    });
  }

  #settle(member: M, isOnPage: boolean): void {
    if (!this.#all.has(member)) return;
    this.#asleep[isOnPage ? 'delete' : 'add'](member);
    if (isOnPage) member.follow();
  }

  /** The holder's effects run once it has its new inputs, and before its template does. */
  #settleAtRender(member: M, holder: Injector): void {
    this.#undecided.add(member);
    const settle = (): void => {
      once.destroy();
      withdraw();
      if (this.#undecided.delete(member)) this.#settle(member, this.isAwake(member));
    };
    const once = effect(() => untracked(settle), { injector: holder });
    const withdraw = _TOOLS.onEnd(holder, () => void Promise.resolve().then(settle));
  }
}
