import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  PLATFORM_ID,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type Navigation,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
  type UrlTree,
} from '@angular/router';
import { BrowserEntry } from './browser-entry';
import { LeftWrites, takesAlong } from './left-writes';
import { type Member, PageMembers } from './page-members';
import { type Changes, QuietNavigation } from './quiet-navigation';
import { hasFailed, isLeaving, navigationOf, pathOf, textsIn } from './routes';
import { Throttle } from './throttle';
import { isSameList } from './url-codec';

/** Safari refuses more than 100 writes to the history in ten seconds. */
const THROTTLE_MS = 120;
const AFTER_REFUSAL_MS = 3000;

export interface Parameter extends Member {
  readonly name: string;
}

interface Write {
  /** It is absent once the write has outlived the signal's page. */
  readonly by?: Parameter;
  readonly texts: readonly string[];
  readonly pushes: boolean;
  /** It was made for the page that the navigation under way leads to. */
  readonly isForNextPage: boolean;
  /** Writes that were made together have the same. It is absent once a navigation has come between. */
  readonly tick?: number;
  /** Its navigation threw, so it waits for the next one. */
  readonly isStalled?: boolean;
}

interface Page {
  readonly id: number | undefined;
  /** The router's URL. */
  readonly url: string;
  /** What the browser shows, and so what Back returns to. */
  readonly address: string;
}

/** The URL's query parameters, with the writes that have yet to reach it. */
@Injectable({ providedIn: 'root' })
export class QueryParameters {
  readonly members = new PageMembers<Parameter>();
  /** Each is called when writes have reached the URL, or have come to nothing. */
  readonly afterSend = new Set<() => void>();
  readonly #router = inject(Router);
  readonly #entry = inject(BrowserEntry);
  readonly #quiet = inject(QuietNavigation);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #throttle = new Throttle(this.#send.bind(this));
  /** A write stays until its navigation has ended, so that no older URL shows through. */
  readonly #writes = new Map<string, Write>();
  readonly #left = new LeftWrites();
  /** The page that the last finished navigation led to. */
  #page = this.#readPage();
  /** The path for which our own navigation is under way. */
  #sendingTo: string | undefined;
  #tick = 1;

  constructor() {
    this.#router.events.pipe(takeUntilDestroyed()).subscribe(this.#onEvent.bind(this));
    // The router hears of Back a moment after the browser has moved, and no write may come between.
    const stop = this.#entry.onPop(() => {
      this.#keepForReturn();
      this.#writes.clear();
      this.#throttle.pause(THROTTLE_MS);
    });
    inject(DestroyRef).onDestroy(stop);
  }

  /** Whether a write is waiting that will add a history entry. */
  get willPush(): boolean {
    const pushing = [...this.#writes].filter(([, { pushes, isStalled }]) => pushes && !isStalled);
    return !this.#isServer && !this.#otherNavigation() && !!this.#changesOf(pushing).length;
  }

  /** What the parameter is on the member's own page, which may be the one that is coming. */
  textsFor(member: Parameter): readonly string[] {
    const { name } = member;
    const write = this.#writes.get(name);
    const navigation = this.#otherNavigation();
    if (!navigation) return write?.texts ?? textsIn(this.#url(), name);
    if (!this.#isOnNextPage(member)) {
      return write && !write.isForNextPage ? write.texts : textsIn(this.#url(), name);
    }
    if (write && this.#goesAlong(name, write, navigation)) return write.texts;
    return textsIn(navigation.finalUrl ?? navigation.extractedUrl, name);
  }

  write(by: Parameter, texts: readonly string[], pushes: boolean): void {
    if (!this.members.isAwake(by)) return;
    const isForNextPage = !!this.#otherNavigation() && this.#isOnNextPage(by);
    if (!isLeaving(this.#router)) this.#noteAddress();
    const tick = this.#tick;
    void Promise.resolve().then(() => (this.#tick = tick + 1));
    this.#writes.set(by.name, { by, texts, pushes, isForNextPage, tick });
    this.members.follow((member) => member !== by && member.name === by.name);
    if (!this.#isServer) this.#throttle.request();
  }

  #isOnNextPage(member: Parameter): boolean {
    return this.members.isEarly(member) || !this.#router.navigated || !isLeaving(this.#router);
  }

  #goesAlong(name: string, write: Write, navigation: Navigation): boolean {
    return (
      write.isForNextPage || takesAlong(name, this.#router.parseUrl(this.#page.url), navigation)
    );
  }

  #onEvent(event: unknown): void {
    const other = this.#otherNavigation();
    if (event instanceof NavigationStart && other && this.#router.navigated) {
      for (const [name, write] of this.#writes)
        this.#writes.set(name, { ...write, isForNextPage: false });
      if (event.restoredState) {
        this.#keepForReturn();
        this.#writes.clear();
        const address = this.#normalize(other.extras.browserUrl ?? event.url);
        this.#restore(this.#left.take(event.restoredState.navigationId, address), true);
      }
    } else if (event instanceof NavigationEnd || event instanceof NavigationSkipped) {
      if (other) this.#arrive(other, event instanceof NavigationEnd);
      // A guard may have sent our own navigation to another page.
      else if (pathOf(this.#router.url) !== this.#sendingTo) this.#writes.clear();
      // The router restores the scroll position a moment later, unless a navigation has begun by then.
      if (other?.trigger === 'popstate') this.#throttle.pause(THROTTLE_MS);
      this.#page = this.#readPage();
      // Forward has overtaken a slow Back, and the router has found that it never left.
      if (other?.trigger === 'popstate' && event instanceof NavigationSkipped)
        this.#restore(
          this.#left.take(this.#entry.state['navigationId'], this.#page.address),
          false,
        );
      this.#settle();
    } else if (other && (event instanceof NavigationCancel || event instanceof NavigationError)) {
      this.#stay(hasFailed(event));
    }
  }

  #arrive(navigation: Navigation, hasLeft: boolean): void {
    if (hasLeft) this.#keepForReturn();
    for (const [name, write] of this.#writes) {
      const { by, texts, pushes, isForNextPage } = write;
      const isWanted = isForNextPage
        ? !by || untracked(() => this.members.isAwake(by))
        : this.#goesAlong(name, write, navigation);
      if (isWanted)
        this.#writes.set(name, { texts, pushes: pushes && isForNextPage, isForNextPage: false });
      else this.#writes.delete(name);
    }
  }

  /** Another navigation has been cancelled. @param isFinal Whether none takes its place. */
  #stay(isFinal: boolean): void {
    for (const [name, { by, isForNextPage }] of this.#writes) {
      if (isForNextPage && (!by || (isFinal && this.#router.navigated))) this.#writes.delete(name);
    }
    if (!isFinal) return;
    this.#restore(this.#left.take(this.#page.id, this.#page.address), false);
    this.#noteAddress();
    // By then, a resolver has let go of what it took for the other page.
    void Promise.resolve().then(() => this.#sendingTo ?? this.#settle());
  }

  #keepForReturn(): void {
    const { id, url, address } = this.#page;
    const own = [...this.#writes].filter(([, { isForNextPage }]) => !isForNextPage);
    this.#left.keep(id, address, this.#changesOf(own, this.#router.parseUrl(url)));
  }

  #restore(changes: Changes, isForNextPage: boolean): void {
    for (const [name, texts] of changes)
      this.#writes.set(name, { texts, pushes: false, isForNextPage });
  }

  #settle(): void {
    this.members.follow();
    if (this.#writes.size && !this.#isServer && !this.#sendingTo) this.#throttle.request();
  }

  #send(): void {
    // The end of either asks again.
    if (!this.#writes.size || this.#sendingTo || navigationOf(this.#router)) return;
    if (this.#entry.isAhead) {
      this.#throttle.pause(THROTTLE_MS);
      return this.#throttle.request();
    }
    const sent = [...this.#writes];
    const changes = this.#changesOf(sent);
    const forget = (): void => {
      for (const [name, write] of sent)
        if (this.#writes.get(name) === write) this.#writes.delete(name);
      for (const callback of this.afterSend) callback();
    };
    if (!changes.length) return forget();

    const pushing = sent.filter((entry) => entry[1].pushes && this.#changesOf([entry]).length);
    const pushes = pushing.length > 0;
    // What was written before the first push belongs to the entry that is left as well.
    const pushedAt = Math.min(...pushing.map(([, { tick = 0 }]) => tick));
    const earlier = this.#changesOf(sent.filter(([, { tick = 0 }]) => tick < pushedAt));
    const { id, address } = this.#page;
    this.#sendingTo = pathOf(this.#router.serializeUrl(this.#url()));
    this.#throttle.pause(THROTTLE_MS);
    this.#quiet.navigate(this.#router.serializeUrl(this.#url()), changes, pushes).then(
      (hasArrived) => {
        this.#sendingTo = undefined;
        // If another navigation took its place, the outcome of that one decides.
        if (!hasArrived && navigationOf(this.#router)) return;
        if (hasArrived && pushes) this.#left.keep(id, address, earlier);
        forget();
        this.#settle();
      },
      (error: unknown) => {
        // The values stay, and go out with the next write.
        this.#sendingTo = undefined;
        for (const [name, write] of sent)
          if (this.#writes.get(name) === write)
            this.#writes.set(name, { ...write, isStalled: true });
        for (const callback of this.afterSend) callback();
        const isRefused = (error as Partial<Error> | undefined)?.name === 'SecurityError';
        if (isRefused) this.#throttle.retryIn(AFTER_REFUSAL_MS);
        else this.#errorHandler.handleError(error);
      },
    );
  }

  #changesOf(writes: readonly (readonly [string, Write])[], url = this.#url()): Changes {
    return writes
      .map(([name, { texts }]) => [name, texts] as const)
      .filter(([name, texts]) => !isSameList(texts, textsIn(url, name)));
  }

  #readPage(): Page {
    const id = untracked(this.#router.lastSuccessfulNavigation)?.id;
    return { id, url: this.#router.url, address: this.#normalize(this.#entry.address) };
  }

  /** The application may replace the page's address, which cannot be read once Back has left it. */
  #noteAddress(): void {
    if (this.#entry.state['navigationId'] !== this.#page.id) return;
    this.#page = { ...this.#page, address: this.#normalize(this.#entry.address) };
  }

  #normalize(url: string | UrlTree): string {
    return this.#router.serializeUrl(typeof url === 'string' ? this.#router.parseUrl(url) : url);
  }

  /** A copy. Before its first navigation, the router does not know the URL. */
  #url(): UrlTree {
    const isKnown =
      this.#router.navigated || (!!navigationOf(this.#router) && !isLeaving(this.#router));
    return this.#router.parseUrl(isKnown ? this.#router.url : this.#entry.address);
  }

  #otherNavigation(): Navigation | undefined {
    const navigation = navigationOf(this.#router);
    return navigation && !this.#quiet.isOwn(navigation) ? navigation : undefined;
  }
}
