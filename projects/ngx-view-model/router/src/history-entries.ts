import { isPlatformServer, Location } from '@angular/common';
import { DestroyRef, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type Navigation,
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  Router,
} from '@angular/router';
import { BrowserEntry, ENTRY_ID, type EntryState } from './browser-entry';
import { HistoryValues } from './history-values';
import { type Member, PageMembers } from './page-members';
import { QueryParameters } from './query-parameters';
import { QuietNavigation } from './quiet-navigation';
import { hasFailed, isLeaving, navigationOf, pathOf } from './routes';

/**
 * Gives each history entry an id. The router's `navigationId` repeats after a reload, and the router
 * overwrites all of `history.state` when it replaces the URL or cancels a navigation.
 */
@Injectable({ providedIn: 'root' })
export class HistoryEntries {
  readonly members = new PageMembers<Member>();
  readonly #router = inject(Router);
  readonly #entry = inject(BrowserEntry);
  readonly #parameters = inject(QueryParameters);
  readonly #quiet = inject(QuietNavigation);
  readonly #values = inject(HistoryValues);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  /** The entry whose page is shown: its id, its URL and the state that it was last seen to have. */
  #id = this.#idInState() ?? newId();
  #url = this.#entry.address;
  #state = this.#entry.state;
  /** The navigation that those are up to date with. */
  #seen = isLeaving(this.#router) ? undefined : navigationOf(this.#router)?.id;
  /** The browser has moved to another entry, and the router has yet to follow. */
  #hasPopped = isLeaving(this.#router) && isPop(navigationOf(this.#router));
  /** The id for the new entry of a navigation, if a resolver has needed it before the entry was there. */
  #reserved: { readonly navigationId: number; readonly id: string } | undefined;
  /** The values of each slot that wait for the entry which a `urlSignal` is about to add. */
  readonly #heldBack = new Map<string, { readonly value: unknown }>();

  constructor() {
    inject(DestroyRef).onDestroy(this.#entry.onPop(() => (this.#hasPopped = true)));
    this.#parameters.afterSend.add(() => this.#saveHeldBack());
    this.#watchState();
    this.#router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#hasPopped ||= event.navigationTrigger === 'popstate';
        this.#saveHeldBack();
        this.mark();
        return;
      }
      if (event instanceof NavigationEnd) this.#arrive();
      else if (event instanceof NavigationSkipped)
        this.#enter(
          this.#hasPopped || isPop(navigationOf(this.#router)) ? this.#idInState() : this.#id,
        );
      else if (hasFailed(event)) this.#stay();
      else return;
      this.mark();
      this.#saveHeldBack();
      // After a failure, a resolver must first let go of what it took for the other page.
      if (hasFailed(event)) void Promise.resolve().then(() => this.members.follow());
      else this.members.follow();
    });
    if (!navigationOf(this.#router)) this.mark();
  }

  /** The entry of the member's own page, which for a resolver's is the one that is being entered. */
  idFor(member: Member): string {
    const navigation = navigationOf(this.#router);
    if (navigation && this.members.isEarly(member)) {
      const url = this.#router.serializeUrl(navigation.finalUrl ?? navigation.extractedUrl);
      return this.#idAfter(navigation, url, navigation.extras.state?.[ENTRY_ID]);
    }
    // The next page is built before its navigation ends.
    if (!isLeaving(this.#router) && this.#isShowingNextPage()) this.#arrive();
    return this.#id;
  }

  /** Whether a write must wait, because it belongs to the entry that a `urlSignal` is about to add. */
  get holdsBack(): boolean {
    // A guard may have sent its navigation to another page.
    return this.#parameters.willPush && (!navigationOf(this.#router) || this.#quiet.staysOnPage());
  }

  holdBack(slot: string, value: unknown): void {
    this.#heldBack.set(slot, { value });
    this.members.follow();
  }

  heldBack(slot: string): { readonly value: unknown } | undefined {
    return this.#heldBack.get(slot);
  }

  /** Puts the id in the browser's entry, if that is the one that is shown. */
  mark(extra?: EntryState): void {
    const url = this.#entry.address;
    if (this.#isServer || this.#hasPopped || (isLeaving(this.#router) && url !== this.#url)) return;
    const { state } = this.#entry;
    this.#url = url;
    this.#state = { ...extra, ...state, [ENTRY_ID]: this.#id };
    if (extra || state[ENTRY_ID] !== this.#id) this.#entry.writeState(this.#state);
  }

  /** If the entry was not added after all, the values go to the one that is shown. */
  #saveHeldBack(): void {
    if (!this.#heldBack.size || this.holdsBack) return;
    const held = [...this.#heldBack];
    this.#heldBack.clear();
    for (const [slot, { value }] of held) this.#values.write(this.#id, slot, () => value);
  }

  /** Notes what the application adds to the entry, since that cannot be read once Back has left it. */
  #watchState(): void {
    if (this.#isServer) return;
    const note = (): void => {
      if (this.#idInState() === this.#id) this.#state = this.#entry.state;
    };
    const stop = inject(Location).onUrlChange(note);
    // Only the Navigation API tells of a write that does not go through `Location`.
    const browser = this.#entry.navigation;
    browser?.addEventListener('currententrychange', note);
    inject(DestroyRef).onDestroy(() => {
      stop();
      browser?.removeEventListener('currententrychange', note);
    });
  }

  /** The router has written its own id to the entry. That tells a new page from the old one at the same URL. */
  #isShowingNextPage(): boolean {
    const navigation = navigationOf(this.#router);
    if (!navigation) return false;
    // With the Navigation API, the router leaves the state of an entry that it returns to as it is.
    if (isPop(navigation) && this.#entry.usesNavigationApi) return true;
    return this.#entry.state['navigationId'] === navigation.id;
  }

  #arrive(): void {
    const navigation = navigationOf(this.#router);
    if (!navigation || navigation.id === this.#seen) return;
    this.#seen = navigation.id;
    this.#enter(this.#idAfter(navigation, this.#entry.address, this.#idInState()));
  }

  /** The id of the entry that a navigation leads to. @param savedId What that entry's state has. */
  #idAfter(navigation: Navigation, url: string, savedId: unknown): string {
    // The application may have given the page another path since `#url` was noted.
    const keepsPage = this.#quiet.staysOnPage() || pathOf(url) === pathOf(this.#url);
    if (this.#hasPopped) {
      if (typeof savedId === 'string') return savedId;
    } else if (url === this.#url || (navigation.extras.replaceUrl && keepsPage)) {
      return this.#id;
    }
    if (this.#reserved?.navigationId !== navigation.id) {
      this.#reserved = { navigationId: navigation.id, id: newId() };
    }
    return this.#reserved.id;
  }

  #enter(id: string | undefined): void {
    this.#id = id ?? newId();
    this.#url = this.#entry.address;
    this.#hasPopped = false;
  }

  /** A navigation was refused, and the router has put the page's URL back, in whichever entry is current. */
  #stay(): void {
    // With `canceledNavigationResolution: 'computed'`, the browser is on its way back instead.
    if (this.#idInState() || this.#entry.address !== this.#url) return;
    this.#enter(this.#hasPopped ? this.#values.copy(this.#id, newId()) : this.#id);
    this.mark(this.#state);
  }

  #idInState(): string | undefined {
    const id = this.#entry.state[ENTRY_ID];
    return typeof id === 'string' ? id : undefined;
  }
}

function isPop(navigation: Navigation | null): boolean {
  return navigation?.trigger === 'popstate';
}

/** It must differ from those of earlier page loads in the same tab. */
function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 10);
}
