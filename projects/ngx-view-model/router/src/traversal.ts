import type { PlatformNavigation } from '@angular/common';
import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationSkipped, NavigationStart, Router } from '@angular/router';
import { hasFailed, isLeaving, navigationOf } from './routes';

/** A history entry that the browser is on its way to. */
export interface Destination {
  readonly address: string;
  /** The application's fields of its state. */
  state: Record<string, unknown>;
}

/**
 * Back or Forward, when the router uses the Navigation API. Angular 22 may then show the page, and
 * even end its navigation, before the browser has moved to that page's entry. That can all happen
 * before another listener hears the `navigate` event, so the destination is taken from the router.
 */
export class Traversal {
  readonly #router = inject(Router);
  readonly #browser: PlatformNavigation;
  readonly #usesNavigationApi: () => boolean | undefined;
  #ahead: Destination | undefined;
  /** The browser has moved since the router began to follow it, which a redirect does not begin anew. */
  #hasMoved = false;
  #onArrival: (() => void) | undefined;

  /** Needs an injection context. */
  constructor(browser: PlatformNavigation, usesNavigationApi: () => boolean | undefined) {
    this.#browser = browser;
    this.#usesNavigationApi = usesNavigationApi;
    const arrive = (event: Event): void => {
      // A change of the state alone has no type.
      if (!(event as { navigationType?: unknown }).navigationType) return;
      this.#hasMoved = !!navigationOf(this.#router);
      const onArrival = this.#onArrival;
      this.#forget();
      onArrival?.();
    };
    const abandon = (): void => this.#forget();
    browser.addEventListener('currententrychange', arrive);
    browser.addEventListener('navigateerror', abandon);
    inject(DestroyRef).onDestroy(() => {
      browser.removeEventListener('currententrychange', arrive);
      browser.removeEventListener('navigateerror', abandon);
    });
    this.#router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) this.#forget();
      const hasArrived = event instanceof NavigationEnd || event instanceof NavigationSkipped;
      if (hasArrived) this.#look();
      // Others hear of this event later than this class does.
      if (hasArrived || hasFailed(event))
        void Promise.resolve().then(() => (this.#hasMoved = false));
    });
  }

  /** The entry whose page the router shows, for as long as the browser is not there yet. */
  get entryAhead(): Destination | undefined {
    if (!isLeaving(this.#router)) this.#look();
    return this.#ahead;
  }

  /** Calls back once the browser is at the entry ahead. It takes the place of an earlier callback. */
  onArrival(callback: () => void): void {
    this.#onArrival = callback;
  }

  #look(): void {
    const navigation = navigationOf(this.#router);
    if (this.#ahead || navigation?.trigger !== 'popstate' || !this.#usesNavigationApi()) return;
    // The browser's transition starts after the `navigate` event, and the router ends it after its own.
    const { transition, currentEntry } = this.#browser;
    if (transition ? transition.from !== currentEntry : this.#hasMoved) return;
    const url = navigation.extras.browserUrl ?? navigation.initialUrl;
    const address = typeof url === 'string' ? url : this.#router.serializeUrl(url);
    this.#ahead = { address, state: { ...navigation.extras.state } };
  }

  #forget(): void {
    this.#ahead = this.#onArrival = undefined;
  }
}
