import { DestroyRef, DOCUMENT, inject, Injectable, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  GuardsCheckEnd,
  type Navigation,
  NavigationEnd,
  ResolveEnd,
  Router,
  TitleStrategy,
  UrlTree,
} from '@angular/router';
import { _TOOLS } from 'ngx-view-model';
import { BrowserEntry, ENTRY_ID, type EntryState } from './browser-entry';
import { hasFailed, navigationOf, pathOf } from './routes';
import { skipViewTransition } from './skip-view-transition';

/** The field of `history.state` in which the router notes its own URL for a masked entry. */
const ROUTER_URL = 'ɵrouterUrl';

/** The new values of some query parameters. A parameter with none is dropped. */
export type Changes = readonly (readonly [name: string, texts: readonly string[]])[];

/** A navigation that changes query parameters, and none of the other things that a navigation would. */
@Injectable({ providedIn: 'root' })
export class QuietNavigation {
  readonly #router = inject(Router);
  readonly #entry = inject(BrowserEntry);
  readonly #document = inject(DOCUMENT);
  readonly #titles = inject(TitleStrategy);
  /** The page, and the title of its route, as the latest quiet navigation found them. */
  #origin: { readonly path: string; readonly routeTitle: string | undefined } | undefined;
  /** The title that the router's strategy set last. Any other is the page's own. */
  #titleOfStrategy: string | undefined;
  /** Whether the latest quiet navigation was refused or threw, as opposed to being overtaken. */
  #hasFailed = false;

  constructor() {
    this.#router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationEnd) this.#keepOwnTitle();
      if (hasFailed(event) && this.isOwn(navigationOf(this.#router))) this.#hasFailed = true;
      // The router starts its view transition straight after one of these two.
      const isLast = event instanceof GuardsCheckEnd || event instanceof ResolveEnd;
      if (isLast && this.staysOnPage()) skipViewTransition(this.#document);
    });

    const { navigation } = this.#entry;
    const keepFocus = (event: Event): void => this.#keepFocus(event as NavigateEvent);
    navigation?.addEventListener('navigate', keepFocus);
    inject(DestroyRef).onDestroy(() => navigation?.removeEventListener('navigate', keepFocus));
  }

  isOwn(navigation: Navigation | null): boolean {
    return navigation?.extras.info === this;
  }

  /** @param url The router's URL, or before its first navigation the browser's. */
  navigate(url: string, changes: Changes, pushes: boolean): Promise<boolean> {
    const router = this.#router;
    const { address, state } = this.#entry;
    const shown = router.parseUrl(address);
    const target = withChanges(router.parseUrl(url), changes);
    // The address of a page that was opened with `skipLocationChange` is another page's.
    const { skipLocationChange } = untracked(router.lastSuccessfulNavigation)?.extras ?? {};
    const isApart = !skipLocationChange && router.serializeUrl(shown) !== url;
    this.#origin = { path: pathOf(url), routeTitle: this.#routeTitle() };
    this.#hasFailed = false;
    // A new entry must not share the history values of this one.
    const dropped = pushes ? [ROUTER_URL, ENTRY_ID] : [ROUTER_URL];

    const navigating = router.navigateByUrl(target, {
      replaceUrl: !pushes,
      skipLocationChange,
      browserUrl: isApart ? withChanges(shown, changes) : undefined,
      // The router would drop what the application keeps in the entry.
      state: Object.fromEntries(Object.entries(state).filter(([name]) => !dropped.includes(name))),
      scroll: 'manual',
      info: this,
    });
    const putBackIfFailed = (): void => {
      if (this.#hasFailed) this.#putBack(address, state);
    };
    // With `await`, zone.js would report a rejection as unhandled before the handler is attached.
    return navigating.then(
      (hasArrived) => {
        putBackIfFailed();
        if (hasArrived && isApart && !Object.values(state).includes(url)) this.#dropRouterUrl();
        return hasArrived;
      },
      (error: unknown) => {
        putBackIfFailed();
        throw error;
      },
    );
  }

  /** Whether a quiet navigation is under way. One that a guard redirects to another page is ordinary. */
  staysOnPage(): boolean {
    const navigation = navigationOf(this.#router);
    if (!navigation || !this.isOwn(navigation)) return false;
    const url = this.#router.serializeUrl(navigation.finalUrl ?? navigation.extractedUrl);
    return pathOf(url) === this.#origin?.path;
  }

  /**
   * The router notes its own URL in a masked entry, and returns to that after a reload. If the
   * application has replaced the address, as to remove a used code, the old one must not come back.
   */
  #dropRouterUrl(): void {
    const router = this.#router;
    if (navigationOf(router)) return;
    const kept = Object.entries(this.#entry.state).filter(([, value]) => value !== router.url);
    this.#entry.writeState(Object.fromEntries(kept));
  }

  /** After a failure, the router writes its own URL and a bare state over the browser's entry. */
  #putBack(address: string, state: EntryState): void {
    const router = this.#router;
    if (navigationOf(router) || this.#entry.usesNavigationApi) return;
    const now = { address: this.#entry.address, state: this.#entry.state };
    // With `canceledNavigationResolution: 'computed'`, the router may have left the entry alone.
    if (router.serializeUrl(router.parseUrl(now.address)) !== router.url) return;
    const before = { address, state: { ...state, ...now.state } };
    if (!_TOOLS.isSameContent(before, now)) this.#entry.replace(address, before.state);
  }

  #routeTitle(): string | undefined {
    return this.#titles.buildTitle?.(this.#router.routerState.snapshot);
  }

  /** The router sets the title straight after `NavigationEnd`. */
  #keepOwnTitle(): void {
    const { title } = this.#document;
    const keeps =
      this.staysOnPage() &&
      title !== this.#titleOfStrategy &&
      this.#routeTitle() === this.#origin?.routeTitle;
    void Promise.resolve().then(() => {
      const isReplaced = this.#document.title !== title;
      if (isReplaced || !keeps) this.#titleOfStrategy = this.#document.title;
      if (isReplaced && keeps) this.#document.title = title;
    });
  }

  /** The Navigation API moves the focus to the top of the page after a navigation. */
  #keepFocus(event: NavigateEvent): void {
    if (event.canIntercept && this.#entry.usesNavigationApi && this.staysOnPage()) {
      event.intercept({ focusReset: 'manual' });
    }
  }
}

interface NavigateEvent extends Event {
  readonly canIntercept: boolean;
  intercept(options: { readonly focusReset: 'manual' }): void;
}

function withChanges({ root, queryParams, fragment }: UrlTree, changes: Changes): UrlTree {
  const entries = new Map<string, unknown>(Object.entries(queryParams));
  for (const [name, texts] of changes) {
    if (texts.length) entries.set(name, texts.length > 1 ? texts : texts[0]);
    else entries.delete(name);
  }
  return new UrlTree(root, Object.fromEntries(entries), fragment);
}
