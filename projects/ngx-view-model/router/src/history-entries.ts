import { isPlatformServer, Location } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationSkipped, NavigationStart, Router } from '@angular/router';
import { HistoryValues } from './history-values';
import { type Member, PageMembers } from './page-members';
import { hasFailed, isLeaving, navigationOf, pathOf } from './routes';

/** The field of `history.state` that names an entry. Saved values depend on it. */
const FIELD = 'nvmEntry';

type State = Record<string, unknown>;

/**
 * Gives each history entry an id. The router's `navigationId` repeats after a reload, and the router
 * overwrites all of `history.state` when it replaces the URL or cancels a navigation.
 */
@Injectable({ providedIn: 'root' })
export class HistoryEntries {
  readonly members = new PageMembers<Member>();
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #values = inject(HistoryValues);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  /** The entry whose page is shown: its id, its URL and the state that it was last seen to have. */
  #id = this.#idInState() ?? newId();
  #url = this.#location.path(true);
  #state = this.#readState();
  /** The navigation that those are up to date with. */
  #seen = isLeaving(this.#router) ? undefined : navigationOf(this.#router)?.id;
  /** The browser has moved to another entry, and the router has yet to follow. */
  #hasPopped = isLeaving(this.#router) && navigationOf(this.#router)?.trigger === 'popstate';

  constructor() {
    const popping = this.#location.subscribe(() => (this.#hasPopped = true));
    inject(DestroyRef).onDestroy(() => popping.unsubscribe());
    this.#watchState();
    this.#router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.mark();
        return;
      }
      if (event instanceof NavigationEnd) this.#arrive();
      else if (event instanceof NavigationSkipped)
        this.#enter(this.#hasPopped ? this.#idInState() : this.#id);
      else if (hasFailed(event)) this.#stay();
      else return;
      this.mark();
      this.members.follow();
    });
    if (!navigationOf(this.#router)) this.mark();
  }

  currentId(): string {
    // The next page is built before its navigation ends.
    if (!isLeaving(this.#router) && this.#isShowingNextPage()) this.#arrive();
    return this.#id;
  }

  /** Puts the id in the browser's entry, if that is the one that is shown. */
  mark(extra?: State): void {
    const url = this.#location.path(true);
    if (this.#isServer || this.#hasPopped || (isLeaving(this.#router) && url !== this.#url)) return;
    const state = this.#readState();
    this.#url = url;
    this.#state = { ...extra, ...state, [FIELD]: this.#id };
    try {
      if (extra || state[FIELD] !== this.#id) this.#location.replaceState(url, '', this.#state);
    } catch {
      // The browser refuses history writes for now. The next write or navigation tries again.
    }
  }

  /** Notes what the application adds to the entry, since that cannot be read once Back has left it. */
  #watchState(): void {
    if (this.#isServer) return;
    const note = (): void => {
      if (this.#idInState() === this.#id) this.#state = this.#readState();
    };
    const stop = this.#location.onUrlChange(note);
    // Only the Navigation API tells of a write that does not go through `Location`.
    const browser = (inject(DOCUMENT).defaultView as { navigation?: EventTarget } | null)
      ?.navigation;
    browser?.addEventListener('currententrychange', note);
    inject(DestroyRef).onDestroy(() => {
      stop();
      browser?.removeEventListener('currententrychange', note);
    });
  }

  /** The router has written its own id to the entry. That tells a new page from the old one at the same URL. */
  #isShowingNextPage(): boolean {
    const navigation = navigationOf(this.#router);
    return !!navigation && this.#readState()['navigationId'] === navigation.id;
  }

  #arrive(): void {
    const navigation = navigationOf(this.#router);
    if (!navigation || navigation.id === this.#seen) return;
    this.#seen = navigation.id;
    const url = this.#location.path(true);
    const isReplaced =
      url === this.#url || (!!navigation.extras.replaceUrl && pathOf(url) === pathOf(this.#url));
    this.#enter(this.#hasPopped ? this.#idInState() : isReplaced ? this.#id : undefined);
  }

  #enter(id: string | undefined): void {
    this.#id = id ?? newId();
    this.#url = this.#location.path(true);
    this.#hasPopped = false;
  }

  /** A navigation was refused, and the router has put the page's URL back, in whichever entry is current. */
  #stay(): void {
    // With `canceledNavigationResolution: 'computed'`, the browser is on its way back instead.
    if (this.#idInState() || this.#location.path(true) !== this.#url) return;
    this.#enter(this.#hasPopped ? this.#values.copy(this.#id, newId()) : this.#id);
    this.mark(this.#state);
  }

  #readState(): State {
    return this.#isServer ? {} : { ...(this.#location.getState() as State) };
  }

  #idInState(): string | undefined {
    const id = this.#readState()[FIELD];
    return typeof id === 'string' ? id : undefined;
  }
}

/** It must differ from those of earlier page loads in the same tab. */
function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 10);
}
